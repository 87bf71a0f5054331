// The names that Vitest and Jest give to a test file. Code that looks for one of them asks here.

export type Role = 'test' | 'suite' | 'hook'

/** Where a name is not known to be the runner's, only these count: a project may well have a `fit` of its own. */
export const PLAIN_TEST_NAMES: readonly string[] = ['test', 'it']
const TEST_NAMES: readonly string[] = [...PLAIN_TEST_NAMES, 'xtest', 'xit', 'fit']
export const SUITE_NAMES: readonly string[] = ['describe', 'suite', 'xdescribe', 'fdescribe']
/** Projects add these themselves, and they are common words too, so one alone does not prove a suite. */
export const SUITE_ALIASES: readonly string[] = ['context']
/** They act as `.only` does. */
export const FOCUSING_NAMES: readonly string[] = ['fit', 'fdescribe']
export const EACH_HOOK_NAMES: readonly string[] = ['beforeEach', 'afterEach', 'aroundEach']
/** The hooks that run once the last test of a suite has. */
export const CLOSING_HOOK_NAMES: readonly string[] = ['afterAll', 'aroundAll']
const HOOK_NAMES: readonly string[] = [...EACH_HOOK_NAMES, 'beforeAll', ...CLOSING_HOOK_NAMES]
/** The objects that make mocks. */
export const MOCKER_NAMES: readonly string[] = ['vi', 'vitest', 'jest']
export const RUNNER_MODULES: readonly string[] = ['vitest', '@jest/globals', 'vite-plus/test']

/** What a call of the runner's function with this name declares. */
export function roleOfName(name: string | null | undefined): Role | null {
  if (!name) return null
  if (TEST_NAMES.includes(name)) return 'test'
  if (SUITE_NAMES.includes(name)) return 'suite'
  return HOOK_NAMES.includes(name) ? 'hook' : null
}

/** The source of a pattern for any of some names, for text that has no syntax tree. */
export function patternOf(names: readonly string[]): string {
  return `(?:${names.join('|')})`
}
