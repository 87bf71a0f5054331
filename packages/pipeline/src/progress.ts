import type { OnProgress } from '@test-overlap/core'
import type { OutputStream } from './present.js'

const QUIET_MS = 2000

/** Runs long work and says how far it is: on one line of a terminal, or in a log every few seconds. */
export function withProgress<Result>(stream: OutputStream, work: (onProgress: OnProgress) => Result): Result {
  let nextAt = performance.now() + QUIET_MS
  let hasLine = false
  const onProgress: OnProgress = (step, share) => {
    if (performance.now() < nextAt) return
    nextAt = performance.now() + (stream.isTTY ? 100 : 5000)
    const line = `test-overlap: ${step}, ${Math.floor(100 * share)}%`
    stream.write(stream.isTTY ? `\r${line}\x1b[K` : `${line}\n`)
    hasLine = stream.isTTY === true
  }
  try {
    return work(onProgress)
  } finally {
    if (hasLine) stream.write('\r\x1b[K')
  }
}
