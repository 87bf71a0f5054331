import { parseSource, SuiteTree } from '@test-overlap/syntax'
import { readTests } from '../src/index'

/** The steps of each test in a file's text, which holds no tables. */
export function stepsIn(text, { getters = [], changesMatchers = false } = {}) {
  const file = new SuiteTree(text, parseSource(text, 'a.test.ts'))
  const calls = [...file.roles].filter(([, role]) => role === 'test').map(([call]) => call)
  const tests = calls.map((_, at) => ({ title: `${at}`, getters, checksTypes: false }))
  return readTests(file, 'a.test.ts', calls, { definitions: {}, changesMatchers, tests }).map(({ steps }) => steps)
}

const claimsIn = (...lists) => new Set(lists.join(' ').split(' '))

/** Whether the first test repeats the second, by the rule that can make it a copy. */
export function repeats(copy, original) {
  const claims = claimsIn(original.needs, original.gives)
  return copy.surroundings === original.surroundings && copy.needs.split(' ').every((claim) => claims.has(claim))
}

export function repeatsLoosely(copy, original) {
  const claims = claimsIn(original.loose.needs[0], original.loose.gives)
  return copy.loose.needs.some((needs) => needs.split(' ').every((claim) => claims.has(claim)))
}
