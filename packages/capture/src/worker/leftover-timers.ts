import type { Recorder, TestRecord } from './recorder.js'
import type { Callback, Timer } from './timers.js'

// Taken before any test can fake or spy on them.
const { nextTick } = process
const settled = Promise.resolve()

// A repeating timer that has run no measured code this many times is a library's own, and not worth two snapshots.
const IDLE_TICKS = 3

// A test that sets a timeout between these may depend on what happens first. Shorter ones only yield, and longer ones
// are limits that a pause does not reach.
const RACE_MS = { above: 1, below: 1000 }

export interface TimerContext {
  /** Whether a snapshot takes long enough for a test's timers to notice. */
  pauses: boolean
  isOwnScript(name: string): boolean
  /** Runs a step of capture, unless the file has finished. */
  guard<Result>(step: () => Result): Result | undefined
}

/**
 * Keeps apart what a timer runs outside the test that set it. That takes a snapshot on each side of the callback. In
 * the middle of a test that races the clock, their pause could change how it ends, so there both tests are set aside
 * on suspicion.
 */
export class LeftoverTimers {
  /** Whether a timer that a pause could upset has been set since the last test ended. */
  hasShortTimer = false
  readonly #recorder: Recorder
  readonly #context: TimerContext
  readonly #uses = new WeakMap<Callback, 'once' | 'scheduler' | 'other'>()
  #racing: TestRecord | null = null

  constructor(recorder: Recorder, context: TimerContext) {
    this.#recorder = recorder
    this.#context = context
  }

  adopt(callback: Callback, timer: Timer): Callback {
    const recorder = this.#recorder
    const { guard, pauses } = this.#context
    const origin = recorder.current
    if (timer.delayMs > RACE_MS.above && timer.delayMs < RACE_MS.below) this.hasShortTimer = true
    if (pauses && !timer.repeats) {
      if (timer.delayMs <= RACE_MS.above) guard(() => this.#noteUse(callback, timer))
      else if (timer.delayMs < RACE_MS.below) this.#racing = origin
    }

    let idleTicks = 0
    const endStray = (): void => {
      const ranMeasuredCode = guard(() => recorder.endStray())
      if (ranMeasuredCode) this.#uses.set(callback, 'other')
      idleTicks = ranMeasuredCode ? 0 : idleTicks + 1
    }
    const startStray = (): void => {
      if (this.#racing && this.#racing === recorder.current) {
        if (this.#uses.get(callback) !== 'scheduler') recorder.doubtStray(origin)
        return
      }
      recorder.startStray(origin)
      // A tick queued from a microtask runs once all microtasks have, so the callback's promises are included.
      void settled.then(() => nextTick(endStray))
    }
    return new Proxy(callback, {
      apply(target, self, args) {
        if (idleTicks < IDLE_TICKS && recorder.isStray(origin)) guard(startStray)
        return Reflect.apply(target, self, args)
      },
    })
  }

  /**
   * A library that sets one function again and again, with no delay, is a scheduler. React's has a turn left after
   * nearly every test, so it is not suspected until it has been seen to run measured code in such a turn.
   */
  #noteUse(callback: Callback, timer: Timer): void {
    const use = this.#uses.get(callback)
    if (use === undefined) this.#uses.set(callback, 'once')
    if (use === 'once') this.#uses.set(callback, this.#context.isOwnScript(timer.setBy()) ? 'other' : 'scheduler')
  }
}
