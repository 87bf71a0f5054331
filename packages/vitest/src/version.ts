import { join, resolve } from 'node:path'
import { realPath } from '@test-overlap/files'
import { installedVersion } from '@test-overlap/pipeline/contract'

/** The version of Vitest, for where it does not give its own: that beside the running script, or else the project's. */
export function runningVersion(root: string): string | null {
  return (
    installedVersion('vitest', realPath(resolve(process.argv[1] ?? ''))) ??
    installedVersion('vitest', join(resolve(root), 'package.json'))
  )
}
