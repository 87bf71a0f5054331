import { getHeapStatistics, setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

// V8 keeps the object shapes that optimised code used, and with them their whole sandbox, for two more collections.
const COLLECTIONS = 3

/** A heap that is this much larger than after the last good collection still holds sandboxes. */
const MOST_GROWTH = 1.3

let collect: (() => void) | undefined
let leanBytes = Infinity

const usedBytes = (): number => getHeapStatistics().used_heap_size

/**
 * Frees the sandboxes of finished test files. Ordinary collections now and then leave them, and the next snapshots
 * would pay for that. `collectAll` frees them for certain, but takes about three times as long.
 */
export function collectGarbage(collectAll: () => void): void {
  collect ??= findCollector()
  for (let round = 0; round < COLLECTIONS; round++) collect()
  if (usedBytes() > MOST_GROWTH * leanBytes) {
    collectAll()
    leanBytes = usedBytes()
  } else leanBytes = Math.min(leanBytes, usedBytes())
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
