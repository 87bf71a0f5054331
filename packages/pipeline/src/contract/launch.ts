import { readFileSync } from 'node:fs'
import { writeAtomically } from '@test-overlap/files'
import type { Options } from '../options/index.js'

/** What `test-overlap run` asks of the reporter in the runner that it starts. */
export interface LaunchRequest {
  flags: Options
  replyFile: string
  /** No snapshot may be written, not even a missing one. */
  keepsSnapshots: boolean
  /** Run only these test files, and save the run in this folder, so that the last run stays. Paths are absolute. */
  aside?: { files: string[]; runFolder: string; leftOutDir?: string }
  /** For a runner's `replay` program: the mutants to replay. */
  planFile?: string
}

/** The reporter saves the run and leaves the report to the command. */
export type LaunchReply =
  | { runFile: string; root: string; supportFiles: string[]; options: Options; isStdoutTaken: boolean }
  | { error: { message: string; hint: string } }

// A global rather than a variable, which the user's tests and any runner that they start would inherit.
const REQUEST = Symbol.for('test-overlap.launch')
const holder = globalThis as { [REQUEST]?: LaunchRequest }

/** Takes the request off the command line, which then holds only the runner's own arguments. */
export function acceptLaunch(): LaunchRequest {
  const [requestFile] = process.argv.splice(2, 1)
  Object.defineProperty(holder, REQUEST, { value: JSON.parse(readFileSync(requestFile, 'utf8')) })
  return holder[REQUEST]!
}

export function launchRequest(): LaunchRequest | undefined {
  return holder[REQUEST]
}

export function replyToLaunch({ replyFile }: LaunchRequest, reply: LaunchReply): void {
  writeAtomically(replyFile, JSON.stringify(reply))
}
