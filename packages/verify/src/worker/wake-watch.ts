import { createHook } from 'node:async_hooks'
import type { AsyncHook } from 'node:async_hooks'

/** These have all run by the time that the event loop sleeps. */
const PROMPT = new Set(['PROMISE', 'TickObject', 'Microtask', 'Immediate'])

/** Without these fields a timer counts as about to fire, which only costs time. */
interface NodeTimer {
  _idleTimeout?: number
  _destroyed?: boolean
}

/**
 * Tells whether a run has started anything that could still wake it. Node's list of active resources leaves out much,
 * such as crypto and zlib. Async hooks see it all, but they add properties to promises, and that can change what
 * `toEqual` says. So a watched run may show a hang, and never a kill.
 */
export class WakeWatch {
  readonly #limitMs: number
  readonly #timers: NodeTimer[] = []
  readonly #hook: AsyncHook
  #hasOtherWork = false

  constructor(limitMs: number) {
    this.#limitMs = limitMs
    this.#hook = createHook({
      init: (_id, type, _trigger, resource) => {
        if (type === 'Timeout') this.#timers.push(resource)
        else if (!PROMPT.has(type)) this.#hasOtherWork = true
      },
    })
  }

  /** Whether the run did anything but wait for promises and timers. */
  get hasOtherWork(): boolean {
    return this.#hasOtherWork
  }

  get mayWake(): boolean {
    const isDue = ({ _destroyed, _idleTimeout = 0 }: NodeTimer): boolean => !_destroyed && _idleTimeout < this.#limitMs
    return this.#hasOtherWork || this.#timers.some(isDue)
  }

  start(): void {
    this.#hook.enable()
  }

  stop(): void {
    this.#hook.disable()
  }
}
