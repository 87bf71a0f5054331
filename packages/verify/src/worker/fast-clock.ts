import { performance } from 'node:perf_hooks'

type Callback = (...args: unknown[]) => unknown

interface Timer {
  /** On the clock that skips. */
  due: number
  fire(): void
  cancel(): void
  /** Its real time has come, so nothing else will fire it. */
  hasElapsed: boolean
}

/** When a run counts as hung. */
export interface Hang {
  /** The run's time limit. */
  limitMs: number
  /** How long it must have been idle. */
  patienceMs: number
  /** Whether something that the clock cannot see may still end the wait. */
  mayWake(): boolean
}

// Taken before any test can fake them.
const { clearInterval, setImmediate, setInterval, setTimeout } = globalThis
const { eventLoopUtilization: loopTimes } = performance
const realNow = performance.now.bind(performance)
const activeResources = process.getActiveResourcesInfo.bind(process)

/** What a worker has open when it waits for nothing but timers. */
const IDLE_RESOURCES = new Set(['Timeout', 'PipeWrap', 'TTYWrap'])

/** A test file usually ends before such a timer fires. Replays would leave thousands, each holding on to its run. */
const DISTANT_MS = 60_000

const waitsOnlyForTimers = (): boolean => activeResources().every((type) => IDLE_RESOURCES.has(type))

const clocks = new WeakMap<object, FastClock>()

/**
 * Skips the time that a run would spend asleep: when nothing else is pending, the next timer fires at once
 * and `Date.now` moves on to match. Timers keep their order. Between runs it does nothing.
 */
export class FastClock {
  readonly #date: DateConstructor
  readonly #timers = new Map<unknown, Timer>()
  #skipped = 0
  /** Timers that are shorter than `leastMs` run in real time. */
  #run: { leastMs: number; restore(): void } | null = null
  /** When the last of those is due. */
  #busyUntil = 0

  static of(global: object): FastClock {
    if (!clocks.has(global)) clocks.set(global, new FastClock(global as Record<string, Callback>))
    return clocks.get(global)!
  }

  private constructor(global: Record<string, Callback>) {
    this.#date = global.Date as unknown as DateConstructor
    const { clearTimeout } = global
    const cancel = (handle: unknown): void => {
      this.#timers.delete(handle)
      clearTimeout.call(global, handle)
    }
    const hook = (name: string, around: (call: (args: unknown[]) => unknown, args: unknown[]) => unknown): void => {
      global[name] = new Proxy(global[name], {
        apply: (target, self, args) => around((given) => Reflect.apply(target, self, given), args),
      })
    }
    for (const name of ['setTimeout', 'setInterval']) {
      hook(name, (call, args) => {
        const [callback, delay, ...rest] = args
        if (!this.#run || typeof callback !== 'function') return call(args)
        const period = Math.max(1, Number(delay) || 0)
        if (period < this.#run.leastMs) {
          this.#busyUntil = Math.max(this.#busyUntil, name === 'setTimeout' ? realNow() + period : Infinity)
          return call(args)
        }
        const fire = (): void => {
          timer.due += period
          timer.hasElapsed = false
          if (name === 'setTimeout') cancel(handle)
          callback(...rest)
        }
        const timer = { due: this.#now() + period, fire, cancel: () => cancel(handle), hasElapsed: false }
        const handle = call([() => (this.#timers.has(handle) ? (timer.hasElapsed = true) : fire()), delay])
        this.#timers.set(handle, timer)
        return handle
      })
    }
    for (const name of ['clearTimeout', 'clearInterval'])
      hook(name, (call, args) => (this.#timers.delete(args[0]), call(args)))
  }

  skipSleep(): void {
    const date = this.#date
    const { now } = date
    const skipping = (): number => now.call(date) + Math.ceil(this.#skipped)
    date.now = skipping
    const run = { leastMs: 0, restore: () => void (date.now === skipping && (date.now = now)) }
    this.#run = run
    const tick = (): void => {
      if (this.#run !== run) return
      // One timer for each turn of the event loop, so that its promises settle before the next. It may throw.
      const isIdle = waitsOnlyForTimers()
      if (this.#timers.size > 0) setImmediate(tick)
      else setTimeout(tick, 1)
      this.#fireNext(isIdle)
    }
    setImmediate(tick)
  }

  /** Keeps to real time, unless nothing is due before the run's time limit. Then it skips to that. */
  skipHang({ limitMs, patienceMs, mayWake }: Hang): void {
    const { idle } = loopTimes()
    const ticks = setInterval(() => {
      const hasWaited = loopTimes().idle - idle >= patienceMs && realNow() > this.#busyUntil + patienceMs
      this.#fireNext(hasWaited && waitsOnlyForTimers() && !mayWake())
    }, patienceMs / 2)
    this.#busyUntil = 0
    this.#run = { leastMs: limitMs, restore: () => clearInterval(ticks) }
  }

  /** Returns the time that was skipped. The timers that are left go on in real time, unless they are distant. */
  stop(): number {
    const skipped = this.#skipped
    this.#run?.restore()
    this.#run = null
    this.#skipped = 0
    for (const { hasElapsed, fire, cancel, due } of this.#timers.values()) {
      if (hasElapsed) setImmediate(fire)
      else if (due > realNow() + skipped + DISTANT_MS) cancel()
    }
    this.#timers.clear()
    return skipped
  }

  #now(): number {
    return realNow() + this.#skipped
  }

  #fireNext(isIdle: boolean): void {
    let next: Timer | undefined
    for (const timer of this.#timers.values()) if (!next || timer.due < next.due) next = timer
    if (!next || (!isIdle && next.due > this.#now())) return
    this.#skipped += Math.max(0, next.due - this.#now())
    next.fire()
  }
}
