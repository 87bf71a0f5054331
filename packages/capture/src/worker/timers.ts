export type Callback = (...args: unknown[]) => unknown

/** A timer that is being set. */
export interface Timer {
  delayMs: number
  repeats: boolean
  /** The name of the script that sets it. It reads the stack, so it must be asked at once. */
  setBy(): string
}

const originals = new WeakMap<Function, Function>()

/** The timer function behind one of our hooks. Any other value is returned as it is. */
export function unhooked(value: unknown): unknown {
  return typeof value === 'function' ? (originals.get(value) ?? value) : value
}

/**
 * Lets `adopt` wrap the callback of each real timer, to tell work that outlives its test. Async hooks would see
 * more, but they add properties to every promise, and that changes what `toEqual` says.
 */
export function observeTimers(global: object, adopt: (callback: Callback, timer: Timer) => Callback): void {
  const timers = global as Record<string, Callback | undefined>
  for (const name of ['setTimeout', 'setInterval', 'setImmediate']) {
    const original = timers[name]
    if (typeof original !== 'function' || originals.has(original)) continue
    const setBy = (): string => callerOf(apply)
    const apply = (target: Callback, self: unknown, args: unknown[]): unknown => {
      const delayMs = name !== 'setImmediate' && typeof args[1] === 'number' ? args[1] : 0
      const timer = { delayMs, repeats: name === 'setInterval', setBy }
      if (typeof args[0] === 'function') args[0] = adopt(args[0] as Callback, timer)
      return Reflect.apply(target, self, args)
    }
    const hooked = new Proxy(original, { apply })
    originals.set(hooked, original)
    timers[name] = hooked
  }
}

function callerOf(callee: Function): string {
  const { prepareStackTrace } = Error
  const holder: { stack?: unknown } = {}
  try {
    Reflect.set(Error, 'prepareStackTrace', (_: unknown, sites: NodeJS.CallSite[]) => sites[0]?.getFileName())
    Error.captureStackTrace(holder, callee)
    return String(holder.stack ?? '')
  } finally {
    Reflect.set(Error, 'prepareStackTrace', prepareStackTrace)
  }
}
