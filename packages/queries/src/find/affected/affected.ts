import { isRunnerName, requirePairs, someOf, testFilesThatRan, toolsOf } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import { gapsIn, staleWarning } from '../warnings.js'
import { Judge } from './judge.js'
import { byPrecedence } from './selection.js'
import type { Cause } from './selection.js'
import type { Affected, AffectedReason, Change } from './types.js'

const unsure = (detail: string): Cause => ({ kind: 'unsure', file: null, detail })
const SKIPPED = unsure('they were skipped, so what they run is unknown')
const CONCURRENT = unsure('they overlapped other tests, so their coverage is mixed')
const UNSEEN = unsure('they do work that coverage cannot see')
const EMPTY = unsure('they were not seen to run any measured code')
const SAME_FILE: Cause = { kind: 'same-file', file: null, detail: 'they share a file with an affected test' }

/** `wholeFiles` adds every test that shares a file with an affected one. */
export function findAffected(run: Run, change: Change, { wholeFiles = false } = {}): Affected {
  requirePairs(run.info, 'affected')
  const judge = new Judge(run, change)
  const { selection, removedTestFiles, stale } = judge
  const causes = selection.settle()
  if (judge.changesSource) {
    const isInReach = reachOf(run, change, judge.changedSources)
    run.tests.forEach((test, index) => {
      const doubt = doubtAbout(test)
      if (doubt && (doubt === UNSEEN || isInReach(test.file!))) causes[index] ??= doubt
    })
  }
  if (wholeFiles) {
    const files = new Set(run.tests.flatMap(({ file }, index) => (causes[index] && file) || []))
    run.tests.forEach(({ file }, index) => (causes[index] ??= files.has(file ?? '') ? SAME_FILE : undefined))
  }

  const tests: RunTest[] = []
  const listed = new Map<Cause, string[]>(selection.sweeping.map((cause) => [cause, []]))
  run.tests.forEach((test, index) => {
    const cause = causes[index]
    if (!cause || removedTestFiles.has(test.file ?? '')) return
    tests.push(test)
    if (!listed.has(cause)) listed.set(cause, [])
    listed.get(cause)!.push(test.id)
  })

  const gaps = gapsIn(run)
  const warnings = [...gaps, ...(stale.length > 0 ? [staleWarning(stale)] : [])]
  if (judge.judgedBothWays.length > 0) {
    warnings.push(
      `There is no telling whether the run saw ${someOf(judge.judgedBothWays)} before or after the change, so both count. Say which with --run-saw.`,
    )
  }
  return {
    tests: tests.map(({ id }) => id),
    failing: tests.filter(({ status }) => status === 'failed').map(({ id }) => id),
    files: change.files.length,
    lines: judge.lineCount,
    uncovered: Object.fromEntries(judge.uncovered),
    reasons: [...listed].map(([cause, ids]): AffectedReason => ({ ...cause, tests: ids })).sort(byPrecedence),
    testFiles: [...selection.wholeFiles.keys()].filter((path) => !removedTestFiles.has(path)).sort(),
    unknown: judge.unknown,
    ignored: judge.ignored,
    stale,
    everything: selection.sweeping.length > 0 || (gaps.length > 0 && judge.changesSource),
    warnings,
  }
}

/** Whether a test file may meet these sources at all. Only a runner that loads modules for each file can show that it does not. */
function reachOf(run: Run, change: Change, sources: ReadonlySet<string>): (testFile: string) => boolean {
  const { namersOf, readsFiles } = change
  const isShown = toolsOf(run.info.tool).every(isRunnerName) && !run.testFiles.some(({ isUnisolated }) => isUnisolated)
  if (!isShown || !namersOf || !readsFiles) return () => true
  const reaching = new Set([...testFilesThatRan(run, sources).keys(), ...[...sources].flatMap(namersOf)])
  for (const { path } of run.testFiles) if (readsFiles(path)) reaching.add(path)
  return (testFile) => reaching.has(testFile)
}

function doubtAbout({ status, doubt, blocks }: RunTest): Cause | undefined {
  if (status === 'skipped') return SKIPPED
  if (doubt?.reason === 'concurrent') return CONCURRENT
  if (doubt?.reason === 'unseen-work') return UNSEEN
  return blocks.length === 0 || doubt?.reason === 'no-coverage' ? EMPTY : undefined
}
