import { spawnSync } from 'node:child_process'
import type { ChildProcess } from 'node:child_process'
import { closeSync, createReadStream, fstatSync, openSync, readSync, rmSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { causeOf } from '@test-overlap/files'
import type { CommandOptions, Outcome } from '../contract.js'
import { startProgram } from './programs.js'
import { fill } from './words.js'

export interface LaunchSettings {
  root: string
  cwd: string
  /** Where output is held while a command runs. */
  logDir: string
  env: Record<string, string>
  path: readonly string[]
  wrap: readonly string[]
  /** 0 is no limit. */
  timeoutMs: number
}

const IS_WINDOWS = process.platform === 'win32'
const TAIL_BYTES = 64 * 1024
const POLL_MS = 100
const GRACE_MS = 2000
/** What a shell exits with when it cannot start a program. */
export const NOT_STARTED = 127

/** Starts every command of a run, each in a process group of its own, so that all it started can be ended. */
export class Launcher {
  readonly #settings: LaunchSettings
  readonly #groups = new Set<number>()
  #started = 0

  constructor(settings: LaunchSettings) {
    this.#settings = settings
  }

  async exec(command: readonly string[], options: CommandOptions = {}): Promise<Outcome> {
    // Files, since a pipe stays open for as long as any process that the command leaves behind.
    const logs = ['out', 'err'].map((name) => join(this.#settings.logDir, `${this.#started++}.${name}`))
    const [out, err] = logs.map((log) => openSync(log, 'a+'))
    const startedAt = performance.now()
    try {
      const child = this.#spawn(command, options, out, err)
      const ending = await this.#wait(child, options, () => tailOf(out, TAIL_BYTES))
      const durationMs = performance.now() - startedAt
      if (options.onLine) for await (const line of createInterface(createReadStream(logs[0]))) options.onLine(line)
      const stdout = tailOf(out, options.wholeOutput ? Infinity : TAIL_BYTES)
      return { stdout, stderr: tailOf(err, TAIL_BYTES), durationMs, ...ending }
    } finally {
      for (const descriptor of [out, err]) closeSync(descriptor)
      for (const log of logs) rmSync(log, { force: true, maxRetries: 3 })
    }
  }

  /** Ends every process that is still there. */
  async endAll(): Promise<void> {
    await Promise.all([...this.#groups].map((group) => this.#end(group)))
  }

  #spawn(command: readonly string[], options: CommandOptions, out: number, err: number): ChildProcess {
    const { root, wrap, path } = this.#settings
    const cwd = options.cwd ?? this.#settings.cwd
    const changes = { ...this.#settings.env, ...options.env }
    const pathName = Object.keys(process.env).find((name) => IS_WINDOWS && /^path$/i.test(name)) ?? 'PATH'
    if (path.length > 0) changes[pathName] = [...path, changes[pathName] ?? process.env[pathName]].join(delimiter)
    const env = { ...process.env, ...changes }
    const words = wrapped(
      command,
      wrap.map((word) => fill(word, { root, cwd })),
      changes,
    )
    return startProgram(words, { cwd, env, stdio: ['ignore', out, err], detached: !IS_WINDOWS })
  }

  async #wait(
    child: ChildProcess,
    { timed, runningTest }: CommandOptions,
    stdout: () => string,
  ): Promise<Pick<Outcome, 'code' | 'signal' | 'timedOut'> & { stderr?: string }> {
    const { pid } = child
    if (pid === undefined) {
      const error = await new Promise((resolve) => child.on('error', resolve))
      const stderr = `Cannot start ${child.spawnfile}: ${causeOf(error)}.`
      return { code: NOT_STARTED, signal: null, timedOut: false, stderr }
    }
    this.#groups.add(pid)
    const limit = (timed && this.#settings.timeoutMs) || Infinity
    let ending: Promise<void> | undefined
    let current: string | null = ''
    let since = performance.now()
    const watch = setInterval(() => {
      const running = runningTest ? runningTest(stdout) : ''
      if (running !== current || running === null) [current, since] = [running, performance.now()]
      if (performance.now() - since > limit) ending ??= this.#end(pid)
    }, POLL_MS)
    const [code, signal] = await new Promise<[number | null, string | null]>((resolve) =>
      // On Windows, cross-spawn learns only from cmd.exe's exit that there is no such program.
      child.on('exit', (...how) => resolve(how)).on('error', () => resolve([NOT_STARTED, null])),
    )
    clearInterval(watch)
    await ending
    if (IS_WINDOWS || !signalGroup(pid, 0)) this.#groups.delete(pid)
    return { code, signal, timedOut: ending !== undefined }
  }

  async #end(group: number): Promise<void> {
    if (IS_WINDOWS) {
      spawnSync('taskkill', ['/pid', String(group), '/t', '/f'], { stdio: 'ignore' })
    } else {
      // The polite signal comes first, since a launcher such as `docker run` can pass only that one on.
      signalGroup(group, 'SIGTERM')
      for (let waited = 0; waited < GRACE_MS && signalGroup(group, 0); waited += 20) await sleep(20)
      signalGroup(group, 'SIGKILL')
    }
    this.#groups.delete(group)
  }
}

/** A container does not inherit the environment, so `env` sets it inside, unless `{command}` asks for the bare one. */
function wrapped(
  command: readonly string[],
  wrap: readonly string[],
  changes: Record<string, string | undefined>,
): string[] {
  if (wrap.length === 0) return [...command]
  if (wrap.includes('{command}')) return wrap.flatMap((word) => (word === '{command}' ? command : word))
  const entries = Object.entries(changes)
  const removed = entries.flatMap(([name, value]) => (value === undefined ? ['-u', name] : []))
  const set = entries.flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`))
  return [...wrap, 'env', ...removed, ...set, ...command]
}

function signalGroup(group: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(-group, signal)
  } catch {
    return false
  }
}

function tailOf(descriptor: number, most: number): string {
  const { size } = fstatSync(descriptor)
  const bytes = Buffer.allocUnsafe(Math.min(size, most))
  return bytes.toString('utf8', 0, readSync(descriptor, bytes, 0, bytes.length, size - bytes.length))
}

/** Completes "It …". */
export function describeEnding({ code, signal, timedOut }: Outcome): string {
  return timedOut ? 'ran out of time' : signal ? `was ended by ${signal}` : `exited with code ${code}`
}
