import { count, groupBy, KINDS, TEXT_KINDS } from '@test-overlap/core'
import type { Place, Quote, Report, ReportedTest } from '@test-overlap/core'
import { describeFinding, shownFindings } from './findings.js'
import type { ListedFinding } from './findings.js'

/** One thing to say of a change, at one place. */
export interface ChangeItem {
  place: Place
  level: 'error' | 'warning' | 'note'
  /** The reason, and then the remedy. */
  text: string
}

const SOURCES = {
  given: '',
  'pull-request': ' (the base of the pull request)',
  'default-branch': ' (the default branch)',
}

const placeKeyOf = ({ kind, test, place }: ListedFinding): string =>
  KINDS[kind].about === 'test' && test.rows > 1
    ? `${kind} ${place.file}:${place.line}:${place.column}`
    : `${kind} ${test.id}`

/** Findings from coverage alone are left out unless they fail the gate. */
export function changeItemsOf(
  report: Report,
  nameOf: (test: ReportedTest, isOther: boolean) => string,
  quote: Quote,
): ChangeItem[] {
  const isNew = new Set(report.change!.tests)
  const failed = report.tests.filter(({ id, status }) => status === 'failed' && isNew.has(id))
  const findings = shownFindings(report).filter(({ kind, failsGate }) => failsGate || KINDS[kind].basis !== 'coverage')
  return [
    ...failed.map((test): ChangeItem => ({
      place: test,
      level: 'error',
      text: `${nameOf(test, false)} failed. Mend it, or the code that it tests.`,
    })),
    // The rows of a table have one place, and one line.
    ...[...groupBy(findings, placeKeyOf).values()].map(([finding, ...rows]): ChangeItem => {
      const { severity, remedies, rule } = KINDS[finding.kind]
      const sentence = describeFinding(finding, (test) => nameOf(test, test !== finding.test), quote, {
        warnsOfTitle: false,
      })
      const remedy = remedies?.[finding.reason] ? '' : ` ${rule.help ?? 'Merge the two, or give it a keep comment.'}`
      const more =
        rows.length > 0
          ? ` That holds for ${count(rows.length, finding.test.rows > 1 ? 'more row' : 'more pair')} too.`
          : ''
      return { place: finding.place, level: finding.failsGate ? 'error' : severity, text: sentence + remedy + more }
    }),
  ]
}

/** Why a report may miss something. One on a change says instead which of its tests did not run. */
export function gapsOf({ run, change }: Report): string[] {
  return change ? [] : run.partial
}

/** Says what was judged and what was found, on one line. */
export function describeChange({ change, summary, findings, tests: all, run, gate }: Report, quote: Quote): string {
  const { since, source, tests, filesNotRun } = change!
  const base = `since ${quote(/^[\da-f]{40}$/.test(since) ? since.slice(0, 8) : since)}${SOURCES[source]}`
  const found = TEXT_KINDS.flatMap(({ key, one, many }) => (summary[key] ? count(summary[key], one, many) : []))
  const outdone = findings.flatMap(({ kind, related }) => (kind === 'contains-old' ? related : [])).length
  if (outdone > 0) found.push(`${count(outdone, 'older test')} that can go`)
  const isNew = new Set(tests)
  const skipped = all.filter(({ id, status }) => status === 'skipped' && isNew.has(id)).length
  const others = filesNotRun.length > 1 ? ` and ${count(filesNotRun.length - 1, 'other file')}` : ''
  const onlyWarns = Boolean(summary.likelyCopies) && gate.failures.every(({ rule }) => rule !== 'maxLikelyCopies')
  const isUnsure = filesNotRun.length + run.problems.length > 0
  return [
    tests.length > 0
      ? `${count(tests.length, 'new or edited test')} ${base}: ${found.join(', ') || 'no copy and no hollow test'}.`
      : isUnsure
        ? `No new or edited test ran ${base}.`
        : `No test was added or edited ${base}.`,
    onlyWarns && 'Likely copies only warn, unless you pass --max-likely-copies 0.',
    skipped > 0 && `${count(skipped, 'of them was', 'of them were')} skipped, and not judged.`,
    filesNotRun.length > 0 && `The runner did not run ${quote(filesNotRun[0])}${others}, where tests seem to be new.`,
  ]
    .filter(Boolean)
    .join(' ')
}
