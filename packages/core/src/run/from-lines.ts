import { OverlapError } from '../errors.js'
import { RunBuilder } from './builder.js'
import type { Run } from './types.js'

/** Builds a line-level run from `{ test: { file: [lines] } }`. */
export function createRun(tests: Record<string, Record<string, readonly number[]>>): Run {
  const builder = new RunBuilder()
  for (const [id, files] of Object.entries(tests)) {
    const blocks: number[] = []
    for (const [path, lines] of Object.entries(files ?? refuse(id, 'no files'))) {
      if (!Array.isArray(lines)) refuse(id, `no list of lines for ${path}`)
      const file = builder.file(path.replaceAll('\\', '/'))
      for (const line of lines) {
        if (!Number.isInteger(line) || line < 1 || line >= 2 ** 31)
          refuse(id, `line ${JSON.stringify(line)} in ${path}`)
        blocks.push(builder.block(file, line))
      }
    }
    builder.test({ id, blocks })
  }
  return builder.build({ tool: 'api', unit: 'line' })
}

function refuse(id: string, fault: string): never {
  throw new OverlapError(`Test "${id}" has ${fault}.`, {
    hint: 'Give each test as { "src/file.ts": [1, 2] }, with whole line numbers from 1.',
  })
}
