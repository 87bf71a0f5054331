import {
  countedKindOf,
  describeReason,
  FINDING_KINDS,
  formatPercent,
  groupBy,
  isContained,
  KINDS,
  kindsFailedBy,
} from '@test-overlap/core'
import type { Finding, FindingKind, Place, Quote, Report, ReportedTest } from '@test-overlap/core'
import { TITLES_DIFFER, titlesDiffer } from './portable/repeats.js'

/** A finding, with what the rest of the report says of it. */
export interface ListedFinding extends Pick<Finding, 'kind' | 'reason' | 'values' | 'share' | 'contained'> {
  test: ReportedTest
  other: ReportedTest | undefined
  place: Place
  failsGate: boolean
  /** Whether the baseline lacks it. Null when none was compared. */
  isNew: boolean | null
  /** A stronger finding is shown in its place. */
  isOutranked: boolean
}

/** Each test once, under its strongest finding, which also fails the gate and is new if a weaker one is. */
export function shownFindings(report: Report): ListedFinding[] {
  return listFindings(report).filter(({ isOutranked }) => !isOutranked)
}

/** The findings about tests and pairs, by kind and with the new ones first. */
export function listFindings(report: Report): ListedFinding[] {
  const tests = new Map(report.tests.map((test) => [test.id, test]))
  const built = new Set(report.repeatedFiles.map(({ file }) => file))
  const all = groupBy(report.findings, ({ kind }) => kind)
  const added = report.baseline && groupBy(report.baseline.findings, ({ kind }) => kind)
  const listed = FINDING_KINDS.filter((kind) => KINDS[kind].about !== 'set').flatMap((kind) => {
    const counted = countedKindOf(kind)
    const blamed = new Set(report.gate.failures.flatMap((it) => (kindsFailedBy(it).includes(counted) ? it.tests : [])))
    const list = (finding: Finding, isNew: boolean | null): ListedFinding => {
      const { reason, values, share, contained, related } = finding
      const [test, other] = [tests.get(finding.test)!, tests.get(related[0])]
      const isBlamed = blamed.has(test.id) && (KINDS[kind].about !== 'pair' || blamed.has(other!.id))
      const failsGate = isNew !== false && isBlamed
      return {
        kind,
        reason,
        values,
        share,
        contained,
        test,
        other,
        place: finding,
        failsGate,
        isNew,
        isOutranked: false,
      }
    }
    const own = all.get(kind) ?? []
    // Without maxSimilar, similar pairs are not compared with the baseline.
    if (!added || (KINDS[kind].about === 'pair' && !added.has(kind))) return own.map((each) => list(each, null))
    const [fresh, known] = splitByBaseline(kind, own, added.get(counted) ?? [])
    return [...fresh.map((each) => list(each, true)), ...known.map((each) => list(each, false))]
  })
  // A file that ran twice is one finding, which each format words for itself.
  return rank(listed.filter(({ test }) => !built.has(test.file!)))
}

/** A new duplicate can be the test that the report would keep, which turns its pair round. */
function splitByBaseline(kind: FindingKind, own: Finding[], added: Finding[]): [fresh: Finding[], known: Finding[]] {
  const keyOf = ({ test, related }: Finding): string => (KINDS[kind].about === 'pair' ? `${test}\0${related}` : test)
  const same = new Map(added.map((finding) => [keyOf(finding), finding]))
  const turned = new Map(added.map((finding) => [`${finding.related}\0${finding.test}`, finding]))
  const turnedOf = ({ test, related }: Finding): Finding | undefined =>
    countedKindOf(kind) === 'duplicate' ? turned.get(`${test}\0${related}`) : undefined
  const known = own.filter((finding) => !same.has(keyOf(finding)) && !turnedOf(finding))
  if (kind === countedKindOf(kind)) return [added, known]
  const fresh = own.flatMap((finding): Finding[] => {
    if (same.has(keyOf(finding))) return [finding]
    const values = finding.values?.map((_, at, pairs) => pairs[at ^ 1])
    const newcomer = turnedOf(finding)
    return newcomer ? [{ ...newcomer, kind, reason: finding.reason, values }] : []
  })
  return [fresh, known]
}

/** A pair gives way where its two tests are shown together already, or where either is a test to act on. */
function rank(findings: ListedFinding[]): ListedFinding[] {
  const strongest = new Map<ReportedTest | undefined, ListedFinding>()
  for (const finding of findings) {
    const { kind, test, other } = finding
    const [own, others] = [strongest.get(test), strongest.get(other)]
    const stronger =
      KINDS[kind].about === 'pair'
        ? [own, others].find((it) => it && (KINDS[it.kind].basis === 'text' || it.other === other || it.other === test))
        : own
    if (stronger) {
      finding.isOutranked = true
      stronger.failsGate ||= finding.failsGate
      if (finding.isNew) stronger.isNew = true
    } else if (KINDS[kind].about === 'test') strongest.set(test, finding)
  }
  return findings
}

/** Those of one kind, with the ones that are easiest to act on first. */
export function ofKind(findings: readonly ListedFinding[], kind: FindingKind): ListedFinding[] {
  const order = Object.keys(KINDS[kind].reasons)
  return findings
    .filter((finding) => finding.kind === kind)
    .sort((a, b) => (kind === 'copy' ? 0 : order.indexOf(a.reason) - order.indexOf(b.reason)))
}

export function isRetitled(finding: ListedFinding): boolean {
  const { kind, test, other } = finding
  return KINDS[kind].basis === 'text' && !isContained(finding) && !!other && titlesDiffer(test.name, other.name)
}

/** `quote` makes a test's id safe in the format at hand, and `quoteCode` a value from its text. */
export function describeFinding(
  finding: ListedFinding,
  quote: (test: ReportedTest) => string,
  quoteCode?: Quote,
  { warnsOfTitle = true } = {},
): string {
  const { kind, test, other, share = 1 } = finding
  const sentence = KINDS[kind].describe({
    test: quote(test),
    other: other ? quote(other) : '',
    why: describeReason(finding, quoteCode),
    share: formatPercent(share),
  })
  return [sentence, warnsOfTitle && isRetitled(finding) && TITLES_DIFFER, KINDS[kind].remedies?.[finding.reason]]
    .filter(Boolean)
    .join(' ')
}
