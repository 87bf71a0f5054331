import { posix } from 'node:path'
import { createTwoFilesPatch } from 'diff'

export interface FileEdit {
  /** From the run's root. */
  path: string
  before: string
  /** Null deletes the file. */
  after: string | null
  /** The test file that this one serves, as a snapshot file does. The two are edited, or restored, together. */
  owner?: string
}

/** A unified diff that `git apply` takes. `wayToRoot` leads from where the diff is read to the run's root. */
export function diffOf({ path, before, after }: FileEdit, wayToRoot = ''): string {
  const shown = posix.join(wayToRoot, path)
  const target = after === null ? '/dev/null' : `b/${shown}`
  const patch = createTwoFilesPatch(`a/${shown}`, target, before, after ?? '', undefined, undefined, { context: 3 })
  return patch.slice(patch.indexOf('--- '))
}
