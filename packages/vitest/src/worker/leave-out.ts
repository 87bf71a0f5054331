import type { LeavesOut } from '@test-overlap/capture/worker'
import type { RunnerTask, RunnerTestFile } from 'vitest'
import { after } from './follow-runner.js'
import type { Runner } from './follow-runner.js'

/** Skips tests as a filter by name does: before the reporters hear of them, and with the suites that are left empty. */
export function leaveOut(runner: Runner, listOf: (file: RunnerTestFile) => LeavesOut | null): void {
  let isWatching = false
  // Vitest wraps the sending method after the runner is built, so only now can a step go in front of it.
  after(runner, 'onCollectStart', () => {
    if (isWatching) return
    isWatching = true
    const send = runner.onCollected as ((files: RunnerTestFile[]) => unknown) | undefined
    runner.onCollected = (files: RunnerTestFile[]): unknown => {
      for (const file of files) {
        const leavesOut = listOf(file)
        if (leavesOut) for (const task of file.tasks) skipIn(task, [], leavesOut)
      }
      return send?.call(runner, files)
    }
  })
}

function skipIn(task: RunnerTask, suites: readonly string[], leavesOut: LeavesOut): void {
  if (!runs(task)) return
  const titles = [...suites, task.name]
  if (task.type === 'suite') for (const child of task.tasks) skipIn(child, titles, leavesOut)
  const isIdle = task.type === 'suite' ? task.tasks.length > 0 && !task.tasks.some(runs) : leavesOut(titles)
  if (isIdle && task.result?.state !== 'fail') task.mode = 'skip'
}

const runs = ({ mode }: RunnerTask): boolean => mode === 'run' || mode === 'queued'
