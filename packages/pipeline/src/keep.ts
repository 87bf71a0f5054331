import { isOneOfSeveralShards } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import { globTest } from '@test-overlap/files'
import { printable } from '@test-overlap/report'
import { toList } from './options/index.js'
import type { AnalysisOptions } from './options/index.js'
import type { OutputStream } from './output/index.js'

/** Every reading of a pattern is tried, since keeping a test too many does no harm. */
export function keepMatcher(patterns: AnalysisOptions['keep']): (test: RunTest) => boolean {
  const matchers = toList(patterns).map((pattern): ((test: RunTest) => boolean) => {
    if (typeof pattern !== 'string') return ({ id }) => id.search(pattern) >= 0
    const matchesPath = globTest(pattern)
    // In an id, a star may stand for slashes too.
    const matchesId = globTest(pattern, { bash: true })
    return ({ id, name, file }) => id.includes(pattern) || matchesId(id) || matchesId(name) || matchesPath(file ?? id)
  })
  return (test) => matchers.some((matches) => matches(test))
}

/** An entry with a slip in it protects nothing. In a part of the suite, its test may simply not have run. */
export function warnOfIdleKeeps(
  { tests, info }: Run,
  patterns: AnalysisOptions['keep'],
  stream: Pick<OutputStream, 'write'>,
): void {
  if (info.partial.length > 0 || isOneOfSeveralShards({ run: info })) return
  for (const pattern of toList(patterns).filter((each) => !tests.some(keepMatcher(each)))) {
    const shown = typeof pattern === 'string' ? `"${pattern}"` : String(pattern)
    stream.write(
      `test-overlap: the keep entry ${printable(shown)} matches no test. Check its spelling and its spaces.\n`,
    )
  }
}
