import type { RunnerTest } from '@test-overlap/capture'
import type { Position } from '@test-overlap/syntax'
import type { RunnerTask, RunnerTestCase, RunnerTestFile } from 'vitest'
import type { WorkerRecord } from './protocol.js'

/** A file's tests, in the order of declaration. */
export function testsOf(file: RunnerTestFile, record: WorkerRecord | undefined): RunnerTest[] {
  const visit = (task: RunnerTask, suites: RunnerTask[]): RunnerTest[] =>
    task.type === 'suite'
      ? task.tasks.flatMap((child) => visit(child, [...suites, task]))
      : [describeTest(task, suites, record)]
  return file.tasks.flatMap((task) => visit(task, []))
}

function describeTest(test: RunnerTestCase, suites: RunnerTask[], record: WorkerRecord | undefined): RunnerTest {
  const state = test.result?.state
  // A test that is still running at the end went down with its worker.
  const status = state === 'pass' ? 'passed' : state === 'fail' || state === 'run' ? 'failed' : 'skipped'
  return {
    key: test.id,
    titles: [...suites, test].map(({ name }) => name),
    status,
    durationMs: status === 'skipped' ? null : (test.result?.duration ?? null),
    assertions: record?.assertions[test.id] ?? null,
    failedChecks: record?.failedChecks?.[test.id],
    isConcurrent: [...suites, test].some((task) => task.concurrent),
    retried: (test.result?.retryCount ?? 0) > 0,
    failedOutside: [test.file, ...suites].some(hasFailedHook) || undefined,
    expectsFailure: test.fails === true,
    place: placesOf(test)[0] ?? record?.places?.[test.id] ?? null,
    outerPlaces: suites.flatMap(placesOf),
  }
}

function hasFailedHook({ result }: RunnerTask): boolean {
  return result?.errors?.some(({ message }) => !String(message).startsWith('Obsolete snapshots')) ?? false
}

function placesOf({ location }: RunnerTask): Position[] {
  return location ? [{ line: location.line, column: location.column }] : []
}
