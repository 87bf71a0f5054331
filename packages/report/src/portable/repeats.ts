import { comparedTests, count, dedupeObstacleOf, editObstacleOf, exclusionOf, TEXT_KINDS } from '@test-overlap/core'
import type { Fold, RepeatedFile, RunInfo, SetAsideReason, Summary } from '@test-overlap/core'

export const TITLES_DIFFER =
  'Its title differs, so it may not do what its title says. Mending it can be better than deleting it.'

/** Case, punctuation and a leading "should" do not make two titles differ. */
export function titlesDiffer(a: string, b: string): boolean {
  const plain = (title: string): string => title.toLowerCase().replace(/^should |[\s.,:]+/g, '')
  return plain(a) !== plain(b)
}

/** Whether `dedupe` would accept the run. A report never suggests a command that will refuse. */
export function canDedupe(run: Omit<RunInfo, 'leaveOneOut'>): boolean {
  return dedupeObstacleOf(run) === null
}

/** Whether `prune --hollow` would accept the run, and has one of these findings to delete. */
export function canPruneHollow(
  run: Omit<RunInfo, 'leaveOneOut'>,
  findings: readonly ({ reason: string } | undefined)[],
): boolean {
  return editObstacleOf(run) === null && findings.some((finding) => finding?.reason === 'no-project-code')
}

export const PRUNES_HOLLOW = "shows the edit that deletes the tests that run none of the project's code"

/** One sentence for each build folder whose test files ran as well as their sources, with the first of them. */
export function describeRepeatedFiles(
  files: readonly RepeatedFile[],
  tool: string,
): (RepeatedFile & { text: string })[] {
  const folders = [...new Set(files.map(({ folder }) => folder))]
  return folders.map((folder) => {
    const inFolder = files.filter((each) => each.folder === folder)
    const tests = count(
      inFolder.reduce((sum, each) => sum + each.tests, 0),
      'test',
    )
    const [{ file, of }] = inFolder
    const what =
      inFolder.length === 1
        ? `${of} ran a second time as ${file}`
        : `${count(inFolder.length, 'test file')} ran a second time from ${folder}/, such as ${file}`
    return { ...inFolder[0], text: `${what} (${tests}). To stop that, ${exclusionOf(tool, folder)}.` }
  })
}

/** Whether a test that is set aside for this reason can still be a copy or a likely copy. */
export function canRepeat(summary: Summary, reason: SetAsideReason): boolean {
  return summary.likelyCopies !== null && reason !== 'failed' && reason !== 'skipped'
}

/** How many tests copies were looked for among. */
export function searchedForCopies(
  summary: Summary,
  tests: readonly { setAside?: SetAsideReason | null; kept?: string | null }[],
): number {
  const alsoSearched = tests.filter(
    ({ setAside, kept }) => setAside && canRepeat(summary, setAside) && (kept ?? null) === null,
  )
  return comparedTests(summary) + alsoSearched.length
}

/** The all-clear of a run in which some tests were not searched, since it says nothing of those. */
export function noCopiesAmong(searched: number): string {
  return `No copies among the ${count(searched, 'test')} that could be compared`
}

/** Whether the run could tell, and found no test that repeats another. */
export function isAllClear(summary: Summary): boolean {
  return TEXT_KINDS.every(({ key, relation }) => !relation || !summary[key]) && summary.copies !== null
}

/** Follows a list that leaves out what a stronger finding says already. */
export function describeOutranked(amount: number): string {
  return `${count(amount, 'more is', 'more are')} shown under a stronger finding.`
}

export function describeFolds(folds: readonly Pick<Fold, 'file' | 'variants' | 'linesSaved'>[]): string {
  const sum = (key: 'variants' | 'linesSaved'): number => folds.reduce((total, fold) => total + fold[key], 0)
  // A report cannot wait for the project's compiler.
  const proviso = folds.some(({ file }) => /\.[cm]?tsx?$/.test(file)) ? ' if the types allow' : ''
  return `${count(sum('variants'), 'variant')} can fold into ${count(folds.length, 'table')}${proviso}, which saves about ${count(sum('linesSaved'), 'line')}`
}
