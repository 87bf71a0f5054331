import type { OnProgress } from '@test-overlap/core'
import { StatusLine } from '@test-overlap/report'
import type { OutputStream } from './present.js'

const QUIET_MS = 2000

/** Runs long work and says how far it is. */
export function withProgress<Result>(stream: OutputStream, work: (onProgress: OnProgress) => Result): Result {
  const line = new StatusLine(stream, QUIET_MS)
  try {
    return work((step, share) => void line.update(`test-overlap: ${step}, ${Math.floor(100 * share)}%`))
  } finally {
    line.clear()
  }
}
