import childProcess from 'node:child_process'
import type { ChildProcess } from 'node:child_process'
import { subscribe } from 'node:diagnostics_channel'
import { syncBuiltinESMExports } from 'node:module'
import type { Worker } from 'node:worker_threads'

/** A process or thread whose code no provider can see. */
export interface OutsideWork {
  what: string
  isRunning(): boolean
}

export function observeOutsideWork(observer: (work: OutsideWork) => void): void {
  const report = (what: string, isRunning: () => boolean): void => {
    if (!isForTransformer()) observer({ what, isRunning })
  }
  subscribe('child_process', (message) => {
    const child = (message as { process: ChildProcess }).process
    report('a child process', () => child.pid !== undefined && child.exitCode === null && child.signalCode === null)
  })
  subscribe('worker_threads', (message) => {
    const { worker } = message as { worker: Worker }
    report('a worker thread', () => worker.threadId !== -1)
  })
  // The blocking calls announce nothing.
  for (const name of ['spawnSync', 'execSync', 'execFileSync'] as const) {
    const hooked = new Proxy(childProcess[name], {
      apply(target, self, args) {
        report('a child process', () => false)
        return Reflect.apply(target, self, args)
      },
    })
    Object.assign(childProcess, { [name]: hooked })
  }
  syncBuiltinESMExports()
}

/** Some of Jest's transformers, such as those built on esbuild, start a helper of their own. */
function isForTransformer(): boolean {
  return /@jest[\\/]transform[\\/]/.test(new Error().stack ?? '')
}
