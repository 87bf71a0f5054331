import inspector from 'node:inspector'
import type { Profiler, Runtime } from 'node:inspector'
import inspectorPromises from 'node:inspector/promises'
import { collectGarbage } from './garbage.js'
import { mergeSnapshots, withoutNeedlessRanges } from './merge-coverage.js'

export type ScriptCoverage = Profiler.ScriptCoverage

type Post = (this: inspector.Session, method: string, ...rest: unknown[]) => unknown

const { post } = inspector.Session.prototype
// Merging as we go bounds the memory; merging in batches bounds the time.
const MERGE_BATCH = 32
const DETAIL = { callCount: true, detailed: true }

/**
 * V8's precise coverage, of which a thread has only one: every snapshot zeroes the counters for all clients, and
 * any client can turn it off. So other clients, such as the runner's own `--coverage`, are answered from here.
 */
class SharedProfiler {
  /** Sees every snapshot, whoever asked for it. */
  listener: ((scripts: ScriptCoverage[]) => void) | null = null
  /** Adjusts a script's coverage before another client sees it. */
  translate: (script: ScriptCoverage) => ScriptCoverage = (script) => script
  /** Runs the work on a snapshot, which reads files and loads libraries, out of the sight of a test's mocks. */
  shield: <Result>(step: () => Result) => Result = (step) => step()
  #session: inspector.Session | null = null
  #isWanted = false
  #hasOtherClient = false
  #isSharing = false
  #hasGarbage = false
  readonly #owed = new Map<string, ScriptCoverage[]>()

  /** Must come before another client binds `post`. One that has started already has to be announced. */
  share(otherClientHasStarted: boolean): void {
    this.#hasOtherClient ||= otherClientHasStarted
    // Starting resets V8's call counts, so it cannot wait until the other client asks for them.
    if (otherClientHasStarted) this.#ensureStarted()
    if (this.#isSharing) return
    this.#isSharing = true
    const answer = (session: inspector.Session, method: string): object | undefined => this.#answer(session, method)
    const postWithPromise = inspectorPromises.Session.prototype.post as Post
    inspector.Session.prototype.post = function (this: inspector.Session, method: string, ...rest: unknown[]) {
      const result = answer(this, method)
      if (!result) return (post as Post).call(this, method, ...rest)
      return (rest.find((argument) => typeof argument === 'function') as Function | undefined)?.(null, result)
    }
    ;(inspectorPromises.Session.prototype.post as Post) = function (method, ...rest) {
      const result = answer(this, method)
      return result ? Promise.resolve(result) : postWithPromise.call(this, method, ...rest)
    }
  }

  get isOn(): boolean {
    return this.#session !== null
  }

  start(): void {
    this.#isWanted = true
    this.#ensureStarted()
  }

  /** Frees what V8 holds for coverage, which is every function that has run. */
  stop(): void {
    this.#isWanted = false
    this.#hasGarbage = true
    this.#stopIfUnused()
  }

  take(): void {
    if (!this.#session) return
    const { result } = this.#call('Profiler.takePreciseCoverage') as { result: ScriptCoverage[] }
    this.shield(() => this.#distribute(result))
  }

  /** Starting again throws away all optimised code. It also zeroes the counters, so they are read first. */
  deoptimize(): void {
    this.take()
    if (this.#session) this.#call('Profiler.startPreciseCoverage', DETAIL)
  }

  #distribute(result: ScriptCoverage[]): void {
    this.listener?.(result)
    if (!this.#hasOtherClient) return
    for (const script of result) {
      if (script.url.startsWith('node:')) continue
      const owed = this.#owed.get(script.scriptId) ?? []
      // No runner reports on dependencies, and merging theirs would cost more than all the rest.
      if (owed.length > 0 && script.url.includes('/node_modules/')) continue
      owed.push(script)
      this.#owed.set(script.scriptId, owed.length < MERGE_BATCH ? owed : [mergeSnapshots(owed)])
    }
  }

  #answer(session: inspector.Session, method: string): object | undefined {
    switch (method) {
      case 'Profiler.startPreciseCoverage':
        this.#hasOtherClient = true
        this.#ensureStarted()
        return { timestamp: process.uptime() }
      case 'Profiler.takePreciseCoverage': {
        this.#ensureStarted()
        this.take()
        const result = this.shield(() =>
          [...this.#owed.values()].map((snapshots) => withoutNeedlessRanges(this.translate(mergeSnapshots(snapshots)))),
        )
        this.#owed.clear()
        return { result, timestamp: process.uptime() }
      }
      case 'Profiler.stopPreciseCoverage':
        this.#hasOtherClient = false
        this.#owed.clear()
        this.#stopIfUnused()
        return {}
      case 'Profiler.enable':
        keepConnected(session)
        return undefined
      case 'Profiler.disable':
        keepConnected(session)
        return {}
      default:
        return undefined
    }
  }

  #ensureStarted(): void {
    if (this.#session) return
    this.#session = new inspector.Session()
    this.#session.connect()
    // Starting pins every function in the heap, even those that are garbage, so a stop alone would free nothing.
    if (this.#hasGarbage) collectGarbage(() => this.#collectAll())
    this.#hasGarbage = false
    this.#call('Profiler.enable')
    this.#call('Profiler.startPreciseCoverage', DETAIL)
  }

  /** V8 makes its most thorough collection before it looks for objects. No other synchronous call asks for that. */
  #collectAll(): void {
    const { result } = this.#call('Runtime.evaluate', { expression: '({})' }) as Runtime.EvaluateReturnType
    this.#call('Runtime.queryObjects', { prototypeObjectId: result.objectId })
  }

  #stopIfUnused(): void {
    if (this.#isWanted || this.#hasOtherClient) return
    this.#session?.disconnect()
    this.#session = null
  }

  /** In the same thread the inspector answers before `post` returns, so no timer, real or fake, is involved. */
  #call(method: string, parameters: object = {}): unknown {
    let outcome: { error: Error | null; result?: unknown } = { error: new Error(`${method} gave no answer`) }
    ;(post as Post).call(this.#session!, method, parameters, (error: Error | null, result: unknown) => {
      outcome = { error, result }
    })
    if (outcome.error) throw outcome.error
    return outcome.result
  }
}

/** Disconnecting a session that has enabled the profiler turns coverage off for every other. */
function keepConnected(session: inspector.Session): void {
  session.disconnect = () => {
    session.removeAllListeners()
    session.connect = () => {}
  }
}

export const profiler = new SharedProfiler()
