import type { RunnerTest } from '@test-overlap/capture'
import type { Position } from '@test-overlap/syntax'
import type { RunnerTask, RunnerTestCase, RunnerTestFile } from 'vitest'

/** A file's tests, in the order of declaration. */
export function testsOf(file: RunnerTestFile, assertions: Record<string, number>): RunnerTest[] {
  const visit = (task: RunnerTask, suites: RunnerTask[]): RunnerTest[] =>
    task.type === 'suite'
      ? task.tasks.flatMap((child) => visit(child, [...suites, task]))
      : [describeTest(task, suites, assertions[task.id] ?? null)]
  return file.tasks.flatMap((task) => visit(task, []))
}

function describeTest(test: RunnerTestCase, suites: RunnerTask[], assertions: number | null): RunnerTest {
  const state = test.result?.state
  // A test that is still running at the end went down with its worker.
  const status = state === 'pass' ? 'passed' : state === 'fail' || state === 'run' ? 'failed' : 'skipped'
  return {
    key: test.id,
    titles: [...suites, test].map(({ name }) => name),
    status,
    durationMs: status === 'skipped' ? null : (test.result?.duration ?? null),
    assertions,
    retried: (test.result?.retryCount ?? 0) > 0,
    expectsFailure: test.fails === true,
    place: placesOf(test)[0] ?? null,
    outerPlaces: suites.flatMap(placesOf),
  }
}

function placesOf({ location }: RunnerTask): Position[] {
  return location ? [{ line: location.line, column: location.column }] : []
}
