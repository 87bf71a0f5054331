import { KINDS } from '@test-overlap/core'
import type { Report, ReportedTest } from '@test-overlap/core'
import { describeFinding, shownFindings } from './findings.js'
import type { ListedFinding } from './findings.js'
import { shownFailures } from './gate-failures.js'
import { describeRepeatedFiles } from './portable/repeats.js'
import { repositoryPaths } from './repository-path.js'
import { printable, shorten } from './terminal.js'

/** GitHub shows no more than this many errors, and as many warnings, for one step. */
const MOST = 10

/** Workflow commands for GitHub Actions: errors for what fails the gate, and warnings that no baseline has accepted. */
export function renderAnnotations(report: Report, root: string): string {
  const pathOf = repositoryPaths(root)
  const annotate = (level: string, finding: ListedFinding): string => {
    const { basis, refines, rule } = KINDS[finding.kind]
    const { file, line } = finding.place
    const place = file === null ? {} : { file: pathOf(file), ...(line && { line }) }
    const caveat =
      basis !== 'coverage' || refines
        ? ''
        : ' It is a candidate: tests that run the same code can check different things.'
    return command(level, { ...place, title: rule.title }, `${describeFinding(finding, quote)}${caveat}`)
  }
  const findings = shownFindings(report)
  const repeated = describeRepeatedFiles(report.repeatedFiles, report.run.tool).map(({ text }) =>
    command('warning', { title: 'Test files run twice' }, text),
  )
  const errors = [
    ...shownFailures(report, findings).map(({ message, remedies }) =>
      command('error', { title: 'Test overlap' }, [`Gate failed: ${message}.`, ...remedies].join(' ')),
    ),
    ...findings
      .filter(({ failsGate }) => failsGate)
      .slice(0, MOST)
      .map((finding) => annotate('error', finding)),
  ]
  const warnings = findings.filter(
    ({ kind, failsGate, isNew }) =>
      KINDS[kind].severity === 'warning' &&
      !(report.change && KINDS[kind].basis === 'coverage') &&
      !failsGate &&
      isNew !== false,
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
