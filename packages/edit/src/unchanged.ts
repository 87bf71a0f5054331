import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { hashOfSource, readSource } from '@test-overlap/files'

/** Refuses a run that is older than any of its files. `hint` says how to make a new one. */
export function checkUnchanged({ files, testFiles }: Run, root: string, hint: string): void {
  for (const { path, hash } of [...testFiles, ...files]) {
    const text = readSource(join(root, path))
    if (text !== null && hashOfSource(text) === hash) continue
    throw new OverlapError(`${path} ${text === null ? 'is missing' : 'has changed since the run'}.`, { hint })
  }
}
