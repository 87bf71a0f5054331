import { count, KINDS, kindsFailedBy } from '@test-overlap/core'
import type { Report } from '@test-overlap/core'
import { shownFailures } from '../gate-failures.js'
import { canRepeat } from '../portable/repeats.js'
import { printable } from '../terminal.js'
import type { Page } from './page.js'

/** The tests that fail the gate, and what clears each. `isListed` says that the report has listed its findings above. */
export function failuresSection(page: Page, isListed: boolean): string[] {
  const { report, colors } = page
  if (!report.gate.active) return []
  // From the weakest, so that a test that is both a duplicate and a subset is said to be the former.
  const remarks = new Map(
    (report.baseline ?? report).findings
      .filter(({ kind }) => KINDS[kind].about === 'test' && KINDS[kind].basis === 'coverage')
      .toReversed()
      .map(({ kind, test, related }) => [test, `(${KINDS[kind].relation} ${printable(related[0])})`]),
  )
  const said = report.gate.failures
    .filter(
      (failure) => isListed && !report.baseline && kindsFailedBy(failure).every((kind) => KINDS[kind].basis === 'text'),
    )
    .map(({ message }) => message)
  const sections = shownFailures(report, page.shown)
    .filter(({ message }) => !said.includes(message))
    .flatMap(({ message, tests, remedies }) => [
      ...page.section([colors.red('Failing the gate'), printable(message)], tests, page.quota(5), ({ id, finding }) => {
        const kind = finding && KINDS[finding.kind]
        return [page.row(kind?.basis === 'text' || kind?.refines ? kind.label! : '', id, remarks.get(id))]
      }),
      ...remedies.map((remedy) => `  ${remedy}`),
    ])
  return [...sections, ...(report.gate.passed ? [] : baselineStatus(page))]
}

/** One line, or none where there is no gate. */
export function verdictOf(page: Page): string[] {
  const { report, colors } = page
  const { active, passed } = report.gate
  if (!active) return []
  if (passed)
    return [
      [colors.green('Gate passed.'), ...(report.change ? [] : gateScope(report)), ...baselineStatus(page)].join(' '),
    ]
  const messages = shownFailures(report, page.shown).map(({ message }) => message)
  return [colors.red(`Gate failed: ${printable(messages.join('; '))}.`)]
}

function gateScope({ summary, tests }: Report): string[] {
  const partly = tests.filter(({ setAside }) => setAside && canRepeat(summary, setAside)).length
  const unseen = summary.setAside - partly
  const which = partly > 0 ? 'that failed or did not run' : 'set aside'
  return [
    unseen > 0 && `It does not cover the ${count(unseen, 'test')} ${which}.`,
    partly > 0 && `Limits on coverage do not cover the ${count(partly, unseen > 0 ? 'other test' : 'test')} set aside.`,
  ].filter((sentence) => sentence !== false)
}

function baselineStatus({ report: { baseline, gate }, colors }: Page): string[] {
  if (!baseline) return []
  const { name, known, fixed } = baseline
  const renewal = fixed ? ' Save it again to keep them out.' : ''
  const advice = gate.passed ? renewal : ' To accept new ones, save it again with --save-baseline.'
  const gone = fixed ? `, and ${count(fixed, 'that is', 'that are')} fixed` : ''
  return [colors.dim(`The baseline ${printable(name)} holds ${count(known, 'finding')} of this run${gone}.${advice}`)]
}
