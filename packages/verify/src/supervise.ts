import type { ChildProcess } from 'node:child_process'
import { Journal } from './journal.js'
import { RESTART_CODE } from './plan.js'
import type { Plan } from './plan.js'

export interface Progress {
  testsDone: number
  tests: number
  /** Runs of a test against a mutant so far. */
  results: number
  /** Null until there is enough to go by. */
  msLeft: number | null
}

export interface Supervision {
  /** Starts the runner, which works through the plan and exits. */
  start(): ChildProcess
  /** When to stop, by `Date.now`. */
  deadline: number
  signal: AbortSignal
  onProgress(progress: Progress): void
}

const POLL_MS = 200

/** Keeps the runner going until the plan is done: kills a worker that hangs, and restarts a runner that dies. */
export async function supervise(plan: Plan, { start, deadline, signal, onProgress }: Supervision): Promise<Journal[]> {
  const journals = Object.values(plan.files).map((file) => new Journal(file))
  // These are from a run that was interrupted, not from a crash.
  for (const journal of journals) journal.clearHeartbeat()
  const advances = (): number => journals.reduce((total, journal) => total + journal.advances, 0)
  const shouldStop = (): boolean => signal.aborted || Date.now() > deadline
  const meter = progressMeter(journals, plan.reloads)

  for (
    let idleStarts = 0;
    idleStarts < 2 && !shouldStop() && journals.some((each) => each.hasWorkLeft(plan.reloads));
  ) {
    const before = advances()
    const runner = start()
    const watch = setInterval(() => {
      for (const journal of journals) {
        journal.refresh()
        killIfHung(journal)
      }
      onProgress(meter())
      if (shouldStop()) runner.kill('SIGKILL')
    }, POLL_MS)
    const exitCode = await new Promise((resolve) => runner.once('exit', resolve).once('error', resolve))
    clearInterval(watch)
    for (const journal of journals) {
      // A worker in an endless loop does not notice that its runner has gone.
      const heartbeat = journal.readHeartbeat()
      if (heartbeat) kill(heartbeat.pid)
      journal.refresh()
    }
    if (exitCode === 0) break
    idleStarts = advances() > before || exitCode === RESTART_CODE ? 0 : idleStarts + 1
  }
  onProgress(meter())
  return journals
}

/** No limit inside a worker can stop a regular expression or a dependency that never returns. */
function killIfHung(journal: Journal): void {
  const heartbeat = journal.readHeartbeat()
  if (!heartbeat || Date.now() < heartbeat.deadline) return
  const writer = new Journal(journal.plan)
  writer.blame(heartbeat, true)
  writer.close()
  journal.clearHeartbeat()
  kill(heartbeat.pid)
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL')
  } catch {
    // It has ended already.
  }
}

function progressMeter(journals: readonly Journal[], withReloads: boolean): () => Progress {
  const tests = journals.flatMap(({ wanted }) => wanted)
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)
  const resultsNow = (): number => sum(tests.map(({ results, reloaded }) => results.size + reloaded.size))
  const [startedAt, resultsAtStart] = [Date.now(), resultsNow()]
  return () => {
    const known = tests.flatMap(({ replayable }) => replayable ?? [])
    const typical = sum(known) / known.length
    const left = tests
      .filter(({ isDone }) => !isDone)
      .map(({ replayable, results }) => (replayable ?? typical) - results.size)
    if (withReloads) left.push(...journals.map(({ reloadsLeft, wanted }) => reloadsLeft.length * wanted.length))
    const results = resultsNow()
    const msEach = (Date.now() - startedAt) / (results - resultsAtStart)
    const msLeft = results > resultsAtStart ? Math.max(0, sum(left)) * msEach : null
    return { testsDone: tests.filter(({ isDone }) => isDone).length, tests: tests.length, results, msLeft }
  }
}
