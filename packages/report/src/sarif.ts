import { createHash } from 'node:crypto'
import { count, countedKindOf, FINDING_KINDS, KINDS } from '@test-overlap/core'
import type { Place, RepeatedFile, Report, ReportedTest } from '@test-overlap/core'
import type { Location, Log, ReportingDescriptor, Result } from 'sarif'
import { gapsOf } from './change.js'
import type { ReportOrigin } from './context.js'
import { describeFinding, shownFindings } from './findings.js'
import type { ListedFinding } from './findings.js'
import { describeRepeatedFiles } from './portable/repeats.js'
import { repositoryPaths } from './repository-path.js'
import { jsonText, printable } from './terminal.js'

const HELP =
  'This is a candidate: tests that run the same code can check different things. Compare their assertions, ' +
  'and put a `test-overlap keep: reason` comment above a test that is worth keeping.'

/** GitHub refuses a run with more results than this. */
const MOST_RESULTS = 25_000

const RULES: Record<string, { name: string; text: string; level: Result.level; help?: string }> = {
  ...Object.fromEntries(
    FINDING_KINDS.filter((kind) => KINDS[kind].about !== 'set' && !KINDS[kind].refines).map((kind) => [
      kind,
      { ...KINDS[kind].rule, level: KINDS[kind].severity },
    ]),
  ),
  'repeated-file': {
    name: 'TestFileRunTwice',
    text: 'A test file also runs from the output of a build.',
    level: 'warning',
    help: "Leave the build's folder out of those that the runner searches for tests.",
  },
}

/** SARIF 2.1.0, for code scanning and editors. */
export function renderSarif(report: Report, { root }: Pick<ReportOrigin, 'root'>): string {
  const pathOf = repositoryPaths(root)
  const rules = Object.entries(RULES).map(([id, { name, text, level, help = HELP }]): ReportingDescriptor => ({
    id,
    name,
    shortDescription: { text },
    fullDescription: { text },
    help: { text: help },
    defaultConfiguration: { level },
  }))
  const { problems, notes } = report.run
  const repeated = describeRepeatedFiles(report.repeatedFiles, report.run.tool).map((each) =>
    repeatedResult(each, pathOf),
  )
  const findings = shownFindings(report)
  const room = MOST_RESULTS - repeated.length
  // The kinds are listed from the worst, so only what fails the gate has to move up.
  const shown =
    findings.length > room
      ? findings.toSorted((a, b) => Number(b.failsGate) - Number(a.failsGate)).slice(0, room)
      : findings
  const cut = `${count(findings.length - shown.length, 'finding is', 'findings are')} left out, since GitHub takes at most ${count(MOST_RESULTS, 'result')}. The JSON and CSV reports have them all.`
  const toolExecutionNotifications = [
    ...problems.map((text) => ({ level: 'error' as const, text: `The data is incomplete: ${text}.` })),
    ...gapsOf(report).map((text) => ({ level: 'warning' as const, text: `This is a partial run: ${text}.` })),
    ...(shown.length < findings.length ? [{ level: 'warning' as const, text: cut }] : []),
    ...notes.map((text) => ({ level: 'note' as const, text })),
  ].map(({ level, text }) => ({ level, message: { text: plain(text) } }))
  const log: Log = {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'test-overlap', rules } },
        invocations: [{ executionSuccessful: problems.length === 0, toolExecutionNotifications }],
        results: [...repeated, ...shown.map((finding) => resultOf(finding, pathOf))],
        properties: { level: report.level, summary: report.summary },
      },
    ],
  }
  return jsonText(log)
}

function resultOf(finding: ListedFinding, pathOf: (file: string) => string): Result {
  const { test, other, place, failsGate, isNew } = finding
  const kind = countedKindOf(finding.kind)
  const quote = (each: ReportedTest): string =>
    each === other && other.file !== null ? `[${plain(other.id)}](1)` : `"${plain(each.id)}"`
  // By name, so that a finding stays the same one when its test moves or gains another twin.
  const identity = JSON.stringify([kind, test.id, ...(KINDS[kind].about === 'pair' ? [other!.id] : [])])
  return {
    ruleId: kind,
    ruleIndex: Object.keys(RULES).indexOf(kind),
    level: failsGate ? 'error' : RULES[kind].level,
    message: { text: describeFinding(finding, quote, plain) },
    locations: [locationOf(test.id, place, pathOf)],
    ...(other && { relatedLocations: [{ id: 1, ...locationOf(other.id, other, pathOf) }] }),
    partialFingerprints: fingerprintsOf(identity),
    ...(isNew !== null && { baselineState: isNew ? 'new' : 'unchanged' }),
  }
}

/** It is placed at the first source, since a build's output is seldom in the repository. */
function repeatedResult(
  { of, folder, text }: RepeatedFile & { text: string },
  pathOf: (file: string) => string,
): Result {
  return {
    ruleId: 'repeated-file',
    ruleIndex: Object.keys(RULES).indexOf('repeated-file'),
    level: 'warning',
    message: { text: plain(text) },
    locations: [locationOf(of, { file: of, line: 1, column: null, endLine: null }, pathOf)],
    partialFingerprints: fingerprintsOf(JSON.stringify(['repeated-file', folder])),
  }
}

/** GitHub reads only `primaryLocationLineHash`, and would otherwise make one from the text of the line. */
function fingerprintsOf(identity: string): Record<string, string> {
  const hash = createHash('sha256').update(identity).digest('hex').slice(0, 32)
  return { 'testOverlap/v1': hash, primaryLocationLineHash: `${hash.slice(0, 16)}:1` }
}

function locationOf(id: string, { file, line, column, endLine }: Place, pathOf: (file: string) => string): Location {
  const logicalLocations = [{ fullyQualifiedName: id, kind: 'function' }]
  if (file === null) return { logicalLocations }
  // Through UTF-8, since a lone surrogate has no encoding.
  const uri = Buffer.from(pathOf(file)).toString().split('/').map(encodeURIComponent).join('/')
  const artifactLocation = { uri, uriBaseId: '%SRCROOT%' }
  const region = { startLine: line || 1, startColumn: column ?? undefined, endLine: endLine ?? undefined }
  return { physicalLocation: { artifactLocation, region }, logicalLocations }
}

/** In a SARIF message, brackets make a link and braces a placeholder. */
function plain(text: string): string {
  return printable(text)
    .replace(/[\\[\]]/g, '\\$&')
    .replace(/[{}]/g, '$&$&')
}
