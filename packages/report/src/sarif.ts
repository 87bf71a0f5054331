import { createHash } from 'node:crypto'
import type { Report, ReportedTest } from '@test-overlap/core'
import type { Location, Log, ReportingDescriptor, Result } from 'sarif'
import type { ReportOrigin } from './context.js'
import { describeFinding, flatFindings } from './flat-findings.js'
import type { FindingKind, FlatFinding } from './flat-findings.js'
import { repositoryPaths } from './repository-path.js'
import { jsonText, printable } from './terminal.js'

const HELP =
  'This is a candidate: tests that run the same code can check different things. Compare their assertions, ' +
  'and put a `test-overlap keep: reason` comment above a test that is worth keeping.'

const RULES: Record<FindingKind, { name: string; text: string; level: Result.level }> = {
  duplicate: { name: 'DuplicateTest', text: 'A test runs exactly the same code as another.', level: 'warning' },
  subset: { name: 'SubsetTest', text: 'A test runs only code that one other test runs too.', level: 'note' },
  similar: { name: 'SimilarTests', text: 'Two tests have most of their code in common.', level: 'note' },
}

/** SARIF 2.1.0, for code scanning and editors. */
export function renderSarif(report: Report, { root }: Pick<ReportOrigin, 'root'>): string {
  const pathOf = repositoryPaths(root)
  const rules = Object.entries(RULES).map(([id, { name, text, level }]): ReportingDescriptor => ({
    id,
    name,
    shortDescription: { text },
    fullDescription: { text },
    help: { text: HELP },
    defaultConfiguration: { level },
  }))
  const { problems, partial, notes } = report.run
  const toolExecutionNotifications = [
    ...problems.map((text) => ({ level: 'error' as const, text: `The data is incomplete: ${text}.` })),
    ...partial.map((text) => ({ level: 'warning' as const, text: `This is a partial run: ${text}.` })),
    ...notes.map((text) => ({ level: 'note' as const, text })),
  ].map(({ level, text }) => ({ level, message: { text: plain(text) } }))
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'test-overlap', rules } },
        invocations: [{ executionSuccessful: problems.length === 0, toolExecutionNotifications }],
        results: flatFindings(report).map((finding) => resultOf(finding, pathOf)),
        properties: { level: report.level, summary: report.summary },
      },
    ],
  }
  return jsonText(log)
}

function resultOf(finding: FlatFinding, pathOf: (file: string) => string): Result {
  const { kind, test, other, failsGate, isNew } = finding
  const quote = (each: ReportedTest): string =>
    each === other && other.file !== null ? `[${plain(other.id)}](1)` : `"${plain(each.id)}"`
  // By name, so that a finding stays the same one when its test moves or gains another twin.
  const identity = JSON.stringify([kind, test.id, ...(kind === 'similar' ? [other.id] : [])])
  return {
    ruleId: kind,
    ruleIndex: Object.keys(RULES).indexOf(kind),
    level: failsGate ? 'error' : RULES[kind].level,
    message: { text: describeFinding(finding, quote) },
    locations: [locationOf(test, pathOf)],
    relatedLocations: [{ id: 1, ...locationOf(other, pathOf) }],
    partialFingerprints: { 'testOverlap/v1': createHash('sha256').update(identity).digest('hex').slice(0, 32) },
    ...(isNew !== null && { baselineState: isNew ? 'new' : 'unchanged' }),
  }
}

function locationOf({ id, file, line }: ReportedTest, pathOf: (file: string) => string): Location {
  const logicalLocations = [{ fullyQualifiedName: id, kind: 'function' }]
  if (file === null) return { logicalLocations }
  // Through UTF-8, since a lone surrogate has no encoding.
  const uri = Buffer.from(pathOf(file)).toString().split('/').map(encodeURIComponent).join('/')
  const artifactLocation = { uri, uriBaseId: '%SRCROOT%' }
  return { physicalLocation: { artifactLocation, region: { startLine: line || 1 } }, logicalLocations }
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
function plain(text: string): string {
  return printable(text)
    .replace(/[\\[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&')
}
