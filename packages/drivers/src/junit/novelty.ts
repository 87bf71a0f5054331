import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'

export function checkNoveltyLayout(root: string): void {
  const missing = ['main', 'test.old', 'test.new']
    .map((name) => join(root, 'src', name))
    .find((dir) => !existsSync(dir))
  if (!missing) return
  throw new OverlapError(`${missing} does not exist.`, {
    hint: '--novelty needs src/main, src/test.old and src/test.new.',
  })
}
