import type { Report, ReportedTest } from '@test-overlap/core'
import { describeFinding, flatFindings } from './flat-findings.js'
import type { FindingKind, FlatFinding } from './flat-findings.js'
import { describeRepeatedFiles } from './portable/repeats.js'
import { remediesFor } from './repeats.js'
import { repositoryPaths } from './repository-path.js'
import { printable, shorten } from './terminal.js'

/** GitHub shows no more than this many errors, and as many warnings, for one step. */
const MOST = 10

const TITLES: Record<FindingKind, string> = {
  copy: 'Copy of another test',
  duplicate: 'Duplicate test',
  subset: 'Test contained in another',
  similar: 'Similar tests',
}

/**
 * Workflow commands for GitHub Actions: errors for what fails the gate, and warnings for other copies and duplicates that no
 * baseline has accepted.
 */
export function renderAnnotations(report: Report, root: string): string {
  const pathOf = repositoryPaths(root)
  const annotate = (level: string, finding: FlatFinding): string => {
    const { kind, test } = finding
    const place = test.file === null ? {} : { file: pathOf(test.file), ...(test.line && { line: test.line }) }
    const caveat =
      kind === 'copy' || finding.difference
        ? ''
        : ' It is a candidate: tests that run the same code can check different things.'
    return command(level, { ...place, title: TITLES[kind] }, `${describeFinding(finding, quote)}${caveat}`)
  }
  const all = flatFindings(report)
  const copies = new Map(all.filter(({ kind }) => kind === 'copy').map((copy) => [copy.test, copy]))
  // A copy gets one annotation, whichever of its findings fails the gate.
  const ofCopies = all.filter(({ kind, test }) => kind !== 'similar' && copies.has(test))
  for (const { test, failsGate } of ofCopies) copies.get(test)!.failsGate ||= failsGate
  const findings = all.filter(({ kind, test }) => kind === 'copy' || kind === 'similar' || !copies.has(test))
  const repeated = describeRepeatedFiles(report.repeatedFiles, report.run.tool).map(({ text }) =>
    command('warning', { title: 'Test files run twice' }, text),
  )
  const errors = [
    ...report.gate.failures.map((failure) =>
      command(
        'error',
        { title: 'Test overlap' },
        [`Gate failed: ${failure.message}.`, ...remediesFor(failure, report)].join(' '),
      ),
    ),
    ...findings
      .filter(({ failsGate }) => failsGate)
      .slice(0, MOST)
      .map((finding) => annotate('error', finding)),
  ]
  const warnings = findings.filter(
    ({ kind, failsGate, isNew }) => (kind === 'copy' || kind === 'duplicate') && !failsGate && isNew !== false,
  )
  return [
    ...errors.slice(0, MOST),
    ...[...repeated, ...warnings.slice(0, MOST).map((finding) => annotate('warning', finding))].slice(0, MOST),
  ].join('')
}

function quote({ id, line }: ReportedTest): string {
  return `"${shorten(id, 300)}"${line === null ? '' : ` (line ${line})`}`
}

function command(name: string, properties: Record<string, string | number | null>, message: string): string {
  const escape = (text: string, special: RegExp): string => printable(text).replace(special, encodeURIComponent)
  const list = Object.entries(properties).map(([key, value]) => `${key}=${escape(String(value), /[%:,]/g)}`)
  return `::${name} ${list.join(',')}::${escape(message, /%/g)}\n`
}
