import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

// V8 keeps the object shapes that optimised code used, and with them their whole sandbox, for two more collections.
const COLLECTIONS = 3

let collect: (() => void) | undefined

/** Frees the sandboxes of finished test files. */
export function collectGarbage(): void {
  collect ??= findCollector()
  for (let round = 0; round < COLLECTIONS; round++) collect()
}

/** The flag is put back at once, so that no test's sandbox gains a `gc`. */
function findCollector(): () => void {
  const exposed = runInNewContext('globalThis.gc')
  if (exposed) return exposed
  setFlagsFromString('--expose-gc')
  try {
    return runInNewContext('gc')
  } finally {
    setFlagsFromString('--no-expose-gc')
  }
}
