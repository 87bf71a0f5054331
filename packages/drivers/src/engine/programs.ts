import type { ChildProcess, spawn, SpawnOptions } from 'node:child_process'
import { statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { messageOf, OverlapError } from '@test-overlap/core'

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** Windows can start a batch file, such as `mvn.cmd`, only through cmd.exe. cross-spawn escapes its arguments for that. */
export function startProgram([program, ...args]: readonly string[], options: SpawnOptions): ChildProcess {
  const start: typeof spawn = createRequire(import.meta.url)('cross-spawn')
  try {
    return start(program, args, options)
  } catch (error) {
    throw new OverlapError(`Cannot start ${program}: ${messageOf(error)}.`, {
      hint: 'Check its arguments. In place of a batch file, name the program that it starts.',
      cause: error,
    })
  }
}
