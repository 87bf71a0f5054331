import type { RunTest } from '@test-overlap/core'
import picomatch from 'picomatch'
import { toList } from './options/types.js'
import type { AnalysisOptions } from './options/types.js'

/** Every reading of a pattern is tried, since keeping a test too many does no harm. */
export function keepMatcher(patterns: AnalysisOptions['keep']): (test: RunTest) => boolean {
  const matchers = toList(patterns).map((pattern): ((test: RunTest) => boolean) => {
    if (typeof pattern !== 'string') return ({ id }) => id.search(pattern) >= 0
    const matchesPath = picomatch(pattern, { dot: true })
    // In an id, a star may stand for slashes too.
    const matchesId = picomatch(pattern, { dot: true, bash: true })
    return ({ id, name, file }) => id.includes(pattern) || matchesId(id) || matchesId(name) || matchesPath(file ?? id)
  })
  return (test) => matchers.some((matches) => matches(test))
}
