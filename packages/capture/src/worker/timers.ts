type Callback = (...args: unknown[]) => unknown

const watched = new WeakSet<object>()

/**
 * Lets `adopt` wrap the callback of each real timer, to tell work that outlives its test. Async hooks would see
 * more, but they add properties to every promise, and that changes what `toEqual` says.
 */
export function observeTimers(global: object, adopt: (callback: Callback) => Callback): void {
  const timers = global as Record<string, Callback | undefined>
  for (const name of ['setTimeout', 'setInterval', 'setImmediate']) {
    const original = timers[name]
    if (typeof original !== 'function' || watched.has(original)) continue
    const hooked = new Proxy(original, {
      apply(target, self, args) {
        if (typeof args[0] === 'function') args[0] = adopt(args[0])
        return Reflect.apply(target, self, args)
      },
    })
    watched.add(hooked)
    timers[name] = hooked
  }
}
