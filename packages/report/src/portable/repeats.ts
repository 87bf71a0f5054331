import { count, editObstacleOf, exclusionOf } from '@test-overlap/core'
import type { Difference, Fold, RepeatedFile, RunInfo, UnsureReason } from '@test-overlap/core'

export const COPY_MEANING = 'another test does and checks all that they do'
export const VARIANT_MEANING = 'run the same code as another test, but are no copies'
export const TITLES_DIFFER =
  'Its title differs, so it may not do what its title says. Mending it can be better than deleting it.'

const LONGEST_VALUE = 32
const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|^[/`].*|-?[\w.]+|\S/g
const VALUE = /^(?:['"]|-?\d|true$|false$|null$)/

const UNSURE: Record<UnsureReason, string> = {
  unparsed: 'its file does not parse',
  unread: 'its steps could not be read for certain',
  random: 'its input is random, or depends on the time',
  'own-name': 'it reads its own name',
  snapshot: 'its stored snapshot could not be compared',
}

const DIFFERENCES: Record<Exclude<Difference['kind'], 'data' | 'unsure'>, string> = {
  checks: 'another check',
  steps: 'other steps',
  'set-up': 'another set-up',
  names: 'other types, or names that mean other things',
  state: 'an earlier test may have changed what it starts from',
  unknown: 'another body',
}

/** `quote` marks a value from the test's text as such. */
export function describeDifference(difference: Difference, quote: (code: string) => string = String): string {
  if (difference.kind === 'unsure') return UNSURE[difference.reason]
  if (difference.kind !== 'data') return DIFFERENCES[difference.kind]
  const [own, other] = aroundDifference(...difference.values[0])
  return `${quote(own)} against ${quote(other)}${difference.values.length > 1 ? ', and more' : ''}`
}

/** Two long values are cut to the stretch in which they first differ. */
function aroundDifference(a: string, b: string): string[] {
  const [own, other] = [a, b].map((text) => text.match(TOKEN) ?? [])
  const differing = own.flatMap((token, at) => (token === other[at] ? [] : [at]))
  // In two arrays or objects of one layout, the first value that differs says enough.
  const isAlike = own.length > 1 && own.length === other.length && differing.length > 0
  if (isAlike && differing.every((at) => VALUE.test(own[at]) && VALUE.test(other[at])))
    return aroundDifference(own[differing[0]], other[differing[0]])
  let common = 0
  while (common < a.length && a[common] === b[common]) common++
  const fits = Math.max(a.length, b.length) <= LONGEST_VALUE || common < LONGEST_VALUE / 2
  const start = fits ? 0 : common - (/\w{0,12}\W{0,3}\w{0,8}$/.exec(a.slice(0, common))?.[0].length ?? 0)
  return [a, b].map(
    (text) =>
      `${start > 0 ? '…' : ''}${text.slice(start, start + LONGEST_VALUE)}${text.length > start + LONGEST_VALUE ? '…' : ''}`,
  )
}

/** Case, punctuation and a leading "should" do not make two titles differ. */
export function titlesDiffer(a: string, b: string): boolean {
  const plain = (title: string): string => title.toLowerCase().replace(/^should |[\s.,:]+/g, '')
  return plain(a) !== plain(b)
}

/** Whether `dedupe` would accept the run. A report never suggests a command that will refuse. */
export function canDedupe(run: Omit<RunInfo, 'leaveOneOut'>): boolean {
  return editObstacleOf(run) === null
}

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

/** The all-clear of a run in which some tests were set aside, since it says nothing of those. */
export function noCopiesAmongCompared(tests: number, setAside: number): string {
  return `No copies among the ${count(tests - setAside, 'test')} that could be compared`
}

export function describeFolds(folds: readonly Pick<Fold, 'variants' | 'linesSaved'>[]): string {
  const sum = (key: 'variants' | 'linesSaved'): number => folds.reduce((total, fold) => total + fold[key], 0)
  return `${count(sum('variants'), 'variant')} can fold into ${count(folds.length, 'table')}, which saves about ${count(sum('linesSaved'), 'line')}`
}
