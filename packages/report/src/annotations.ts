import type { Report, ReportedTest } from '@test-overlap/core'
import { describeFinding, flatFindings } from './flat-findings.js'
import type { FindingKind, FlatFinding } from './flat-findings.js'
import { repositoryPaths } from './repository-path.js'
import { printable, shorten } from './terminal.js'

/** GitHub shows no more than this many errors, and as many warnings, for one step. */
const MOST = 10

const TITLES: Record<FindingKind, string> = {
  duplicate: 'Duplicate test',
  subset: 'Test contained in another',
  similar: 'Similar tests',
}

/**
 * Workflow commands for GitHub Actions: errors for what fails the gate, and warnings for other duplicates that no
 * baseline has accepted.
 */
export function renderAnnotations(report: Report, root: string): string {
  const pathOf = repositoryPaths(root)
  const annotate = (level: string, finding: FlatFinding): string => {
    const { kind, test } = finding
    const place = test.file === null ? {} : { file: pathOf(test.file), ...(test.line && { line: test.line }) }
    const caveat = 'It is a candidate: tests that run the same code can check different things.'
    return command(level, { ...place, title: TITLES[kind] }, `${describeFinding(finding, quote)} ${caveat}`)
  }
  const findings = flatFindings(report)
  const errors = [
    ...report.gate.failures.map(({ message }) =>
      command('error', { title: 'Test overlap' }, `Gate failed: ${message}.`),
    ),
    ...findings
      .filter(({ failsGate }) => failsGate)
      .slice(0, MOST)
      .map((finding) => annotate('error', finding)),
  ]
  const warnings = findings.filter(
    ({ kind, failsGate, isNew }) => kind === 'duplicate' && !failsGate && isNew !== false,
  )
  return [...errors.slice(0, MOST), ...warnings.slice(0, MOST).map((finding) => annotate('warning', finding))].join('')
}

function quote({ id, line }: ReportedTest): string {
  return `"${shorten(id, 300)}"${line === null ? '' : ` (line ${line})`}`
}

function command(name: string, properties: Record<string, string | number | null>, message: string): string {
  const escape = (text: string, special: RegExp): string => printable(text).replace(special, encodeURIComponent)
  const list = Object.entries(properties).map(([key, value]) => `${key}=${escape(String(value), /[%:,]/g)}`)
  return `::${name} ${list.join(',')}::${escape(message, /%/g)}\n`
}
