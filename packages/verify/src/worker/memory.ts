/** Replays leave garbage that the runner holds on to. A worker past this size makes way for a new one. */
const MOST_BYTES = 800 * 2 ** 20
/** A suite may need that much by itself, and must still get somewhere. */
const LEAST_GROWTH_BYTES = 100 * 2 ** 20

// Taken before any test can fake them.
const { rss } = process.memoryUsage
const kill = process.kill.bind(process)

/** For the whole process, since a runner can also leak a little with each of many loads. */
let bytesAtStart: number | undefined

export function isWorkerTooLarge(): boolean {
  const bytes = rss()
  bytesAtStart ??= bytes
  return bytes >= MOST_BYTES && bytes - bytesAtStart >= LEAST_GROWTH_BYTES
}

/** The runner, or else the command, starts another. */
export function endWorker(): void {
  kill(process.pid, 'SIGKILL')
}
