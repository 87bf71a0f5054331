import { spawn } from 'node:child_process'
import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { OverlapError } from '@test-overlap/core'
import type { RunnerName } from '@test-overlap/core'
import { readText } from '@test-overlap/formats'
import type { LaunchReply, LaunchRequest } from '@test-overlap/pipeline/contract'
import { ADAPTERS } from './adapters.js'
import { nodeFlagsOfTestScript } from './manifest.js'

export type Launched = Exclude<LaunchReply, { error: unknown }> & { testsPassed: boolean }

export interface RunnerOutput {
  /** A program may be reading standard output, so the runner's goes to standard error. */
  isStdoutTaken: boolean
  /** An open file that takes all of it. */
  log?: number
}

const STDERR = 2

/** Runs the project's own runner, with the reporter added, in a process of its own. */
export async function launchRunner(
  runner: RunnerName,
  args: readonly string[],
  asked: Pick<LaunchRequest, 'flags' | 'keepsSnapshots' | 'aside'>,
  output: RunnerOutput,
): Promise<Launched> {
  const folder = mkdtempSync(join(tmpdir(), 'test-overlap-'))
  try {
    const request: LaunchRequest = { ...asked, replyFile: join(folder, 'reply.json') }
    const requestFile = join(folder, 'request.json')
    writeFileSync(requestFile, JSON.stringify(request))
    const { code, signal } = await runNode([...programOf(runner, 'launch'), requestFile, ...args], output)

    if (!existsSync(request.replyFile)) {
      throw new OverlapError(`${runner} ended (${signal ?? `exit code ${code}`}) without running any test.`, {
        hint: 'Its own output, above, says why.',
      })
    }
    const reply: LaunchReply = JSON.parse(readText(request.replyFile))
    if ('error' in reply) throw new OverlapError(reply.error.message, { hint: reply.error.hint })
    return { ...reply, testsPassed: code === 0 }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Starts the runner on a plan of `verify`. Its output, which is of failures that were meant, goes to `log`. */
export function startReplay(runner: RunnerName, args: readonly string[], planFile: string, log: number): ChildProcess {
  const request: LaunchRequest = { flags: {}, replyFile: '', keepsSnapshots: true, planFile }
  writeFileSync(`${planFile}.request`, JSON.stringify(request))
  return spawn(process.execPath, [...programOf(runner, 'replay'), `${planFile}.request`, ...args], {
    stdio: ['ignore', log, log],
  })
}

/** Node's arguments, as far as the program's file. */
function programOf(runner: RunnerName, job: 'launch' | 'replay'): string[] {
  const flags = runner === 'jest' ? nodeFlagsOfTestScript(process.cwd()) : []
  return [...process.execArgv, ...flags, fileURLToPath(new URL(ADAPTERS[runner].programs[job], import.meta.url))]
}

async function runNode(
  args: string[],
  { isStdoutTaken, log }: RunnerOutput,
): Promise<{ code: number | null; signal: NodeJS.Signals | null }> {
  const child = spawn(process.execPath, args, {
    stdio: log === undefined ? ['inherit', isStdoutTaken ? STDERR : 'inherit', 'inherit'] : ['ignore', log, log],
  })
  // The runner decides how to stop, and this process waits to clean up after it.
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal)
  process.on('SIGINT', forward).on('SIGTERM', forward)
  try {
    const [code, signal] = await once(child, 'exit')
    return { code, signal }
  } finally {
    process.off('SIGINT', forward).off('SIGTERM', forward)
  }
}
