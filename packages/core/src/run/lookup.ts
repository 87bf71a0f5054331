import type { Run, RunTest } from './types.js'

const testsById = new WeakMap<Run, Map<string, RunTest>>()

export function findTest(run: Run, id: string): RunTest | undefined {
  if (!testsById.has(run)) testsById.set(run, new Map(run.tests.map((test) => [test.id, test])))
  return testsById.get(run)!.get(id)
}
