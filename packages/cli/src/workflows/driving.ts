import type { Run } from '@test-overlap/core'
import type { Driver, EngineOptions, Unit } from '@test-overlap/drivers'
import { concludeCapture } from '@test-overlap/pipeline'
import type { ExitCode, Setup } from '@test-overlap/pipeline'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

export interface Captured {
  run: Run
  testsPassed: boolean
}

/** On Ctrl-C the engine cleans up, and the process then ends by that signal, as a shell expects. */
export async function capture<U extends Unit>(driver: Driver<U>, options: EngineOptions): Promise<Captured> {
  const { runDriver } = await import('@test-overlap/drivers')
  const interrupt = new AbortController()
  const onSignal = (signal: NodeJS.Signals): void => interrupt.abort(signal)
  for (const signal of SIGNALS) process.on(signal, onSignal)
  try {
    const failures: string[] = []
    const run = await runDriver(driver, {
      ...options,
      signal: interrupt.signal,
      onFailure: (cause) => failures.push(cause),
    })
    return { run, testsPassed: failures.length === 0 && run.tests.every(({ status }) => status !== 'failed') }
  } finally {
    for (const signal of SIGNALS) process.off(signal, onSignal)
    if (interrupt.signal.aborted) {
      process.stderr.write('Stopped. Run the same command again to resume.\n')
      process.kill(process.pid, process.platform === 'win32' ? 'SIGINT' : interrupt.signal.reason)
    }
  }
}

export async function captureAndReport<U extends Unit>(
  driver: Driver<U>,
  setup: Setup,
  { root, args }: Pick<EngineOptions, 'root' | 'args'>,
): Promise<ExitCode> {
  const { run, testsPassed } = await capture(driver, { ...setup.options, root, args })
  return concludeCapture(run, setup, { root, testsPassed })
}
