import { basename } from 'node:path'
import {
  comparedTests,
  FINDING_KINDS,
  findTest,
  messageOf,
  packAscending,
  packNumbers,
  scoreOf,
  sortUnique,
} from '@test-overlap/core'
import type { Mutation, Report, Run } from '@test-overlap/core'
import { describeChange } from '../change.js'
import type { ReportOrigin } from '../context.js'
import { isRetitled, listFindings, ofKind } from '../findings.js'
import type { ListedFinding } from '../findings.js'
import { shownFailures } from '../gate-failures.js'
import { markOf } from '../mark.js'
import { packSpans } from '../portable/index.js'
import type {
  PageData,
  PageFinding,
  PageGate,
  PageMutation,
  PageTest,
  PageTrend,
  TestIndex,
} from '../portable/index.js'
import { ProjectSources } from './sources.js'

/** A mutant can replace a whole function body. */
const MOST_MUTANT_CHARACTERS = 600

type IndexOf = (id: string) => TestIndex

export function pageDataOf(report: Report, origin: ReportOrigin): PageData {
  const { run, root } = origin
  const { level, threshold, summary } = report
  const { leaveOneOut, ...info } = report.run
  const indexes = new Map(report.tests.map(({ id }, index) => [id, index]))
  const indexOf: IndexOf = (id) => indexes.get(id)!
  const findings = listFindings(report)
  const newDuplicates = new Set(report.baseline?.duplicates.map(({ test }) => test))
  const files = filesOf(run, report, new ProjectSources(root))
  return {
    project: basename(root),
    level,
    threshold,
    run: { ...info, isLeaveOneOut: leaveOneOut !== undefined },
    summary,
    change: report.change && { description: describeChange(report, String), tests: report.change.tests.map(indexOf) },
    gate: gateOf(report, findings, indexOf),
    ...qualityOf(report, origin),
    tests: testsOf(report, run, files),
    ...files,
    blocks: {
      file: packAscending(run.blocks.file),
      line: packNumbers(run.blocks.line),
      kind: packNumbers(run.blocks.kind),
    },
    shared: packSpans(sharedBlocksOf(run)),
    findings: FINDING_KINDS.filter((kind) => kind !== 'duplicate')
      .flatMap((kind) => ofKind(findings, kind))
      .map((finding) => pageFindingOf(finding, indexOf)),
    folds: (report.folds ?? []).map((fold) => ({ ...fold, tests: fold.tests.map(indexOf) })),
    unfolded: (report.unfolded ?? []).map(({ why, tests }) => ({ why, tests: tests.map(indexOf) })),
    repeatedFiles: report.repeatedFiles,
    unparsedFiles: report.unparsedFiles,
    duplicates: (summary.copies === null ? report.duplicates : []).map(({ tests, counted, sameText }) => ({
      tests: tests.map(indexOf),
      counted: counted.map(indexOf),
      sameText: sameText.map((ids) => ids.map(indexOf)),
      newTests: tests.filter((id) => newDuplicates.has(id)).map(indexOf),
    })),
    refuted: report.refuted.map(({ tests }) => [indexOf(tests[0]), indexOf(tests[1])]),
    mutation: run.mutation && mutationOf(run.mutation, report, indexOf),
  }
}

function pageFindingOf(finding: ListedFinding, indexOf: IndexOf): PageFinding {
  const { kind, reason, values, share, test, other, place, isNew, isOutranked } = finding
  const { file, line } = place
  return {
    kind,
    reason,
    values,
    share,
    test: indexOf(test.id),
    other: other && indexOf(other.id),
    place: file === null || line === null || (file === test.file && line === test.line) ? undefined : { file, line },
    isRetitled: isRetitled(finding) || undefined,
    isNew: isNew || undefined,
    isOutranked: isOutranked || undefined,
  }
}

type Files = Pick<PageData, 'testFiles' | 'sources'>

/** Test files come first, so that they get the room if there is not enough for all. */
function filesOf({ tests, testFiles, files, blocks }: Run, report: Report, project: ProjectSources): Files {
  const hashes = new Map(testFiles.map(({ path, hash }) => [path, hash]))
  const lastTests = new Map<string, number>()
  for (const { file, line } of tests) {
    if (file !== null) lastTests.set(file, Math.max(line ?? 0, lastTests.get(file) ?? 0))
  }
  const lastLines = new Uint32Array(files.length)
  blocks.file.forEach((file, block) => (lastLines[file] = blocks.line[block]))
  const exclusive = exclusiveLinesOf(report)
  return {
    testFiles: [...lastTests].map(([path, lastLine]) => ({
      path,
      content: project.read({ path, hash: hashes.get(path) ?? null }, lastLine),
    })),
    sources: files.map((file, index) => ({
      path: file.path,
      content: project.read(file, lastLines[index]),
      lines: file.lines && packSpans(file.lines),
      exclusive: packSpans(sortUnique(Uint32Array.from(exclusive.get(file.path) ?? []))),
    })),
  }
}

function exclusiveLinesOf({ tests }: Report): Map<string, number[]> {
  const byFile = new Map<string, number[]>()
  for (const [path, lines] of tests.flatMap(({ exclusive }) => Object.entries(exclusive))) {
    if (!byFile.has(path)) byFile.set(path, [])
    for (const line of lines) byFile.get(path)!.push(line)
  }
  return byFile
}

function testsOf(report: Report, run: Run, files: Files): PageTest[] {
  const testFiles = new Map(files.testFiles.map(({ path }, index) => [path, index]))
  const removable = new Set(report.removable)
  const named = new Set([
    ...[...report.copies, ...report.likelyCopies].map(({ test }) => test),
    ...(report.folds ?? []).map(({ tests }) => tests[0]),
  ])
  return report.tests.map((test) => ({
    id: test.id,
    testFile: test.file === null ? undefined : testFiles.get(test.file),
    line: test.line ?? undefined,
    mark: named.has(test.id) ? markOf(findTest(run, test.id)!) : undefined,
    endLine: test.endLine ?? undefined,
    durationMs: test.durationMs ?? undefined,
    assertions: test.assertions ?? undefined,
    rows: test.rows > 1 ? test.rows : undefined,
    size: test.size,
    setAside: test.setAside === null ? undefined : { reason: test.setAside, detail: test.setAsideDetail ?? '' },
    kept: test.kept ?? undefined,
    isRemovable: removable.has(test.id) || undefined,
    blocks: packSpans(findTest(run, test.id)!.blocks),
    exclusiveLines: Object.values(test.exclusive).reduce((sum, lines) => sum + lines.length, 0),
    kills: killsOf(run.mutation, test.id),
  }))
}

function killsOf(mutation: Mutation | undefined, id: string): PageTest['kills'] {
  const kills = mutation?.tests.get(id)
  if (typeof kills !== 'object') return kills
  return { killed: packSpans(kills.killed), timedOut: packSpans(kills.timedOut), unsure: packSpans(kills.unsure) }
}

function sharedBlocksOf({ shared, blocks }: Run): number[] {
  const isShared = new Uint8Array(blocks.file.length)
  for (const scope of shared) for (const block of scope.blocks) isShared[block] = 1
  return [...isShared.keys()].filter((block) => isShared[block])
}

function gateOf(report: Report, findings: readonly ListedFinding[], indexOf: IndexOf): PageGate {
  const { gate, baseline } = report
  const shown = findings.filter(({ isOutranked }) => !isOutranked)
  return {
    active: gate.active,
    passed: gate.passed,
    failures: shownFailures(report, shown).map((failure) => ({
      ...failure,
      tests: failure.tests.map(({ id }) => indexOf(id)),
    })),
    baseline: baseline && {
      // The report may be published, and the folders above a baseline are the machine's.
      name: basename(baseline.name),
      known: baseline.known,
      fixed: baseline.fixed,
    },
  }
}

function qualityOf(report: Report, origin: ReportOrigin): Pick<PageData, 'score' | 'trend'> {
  if (report.run.leaveOneOut || report.change || comparedTests(report.summary) === 0)
    return { score: null, trend: { earlier: [] } }
  const { score, grade, parts } = scoreOf(report)
  return { score: { score, grade, parts }, trend: trendOf(origin) }
}

function trendOf({ readHistory }: ReportOrigin): PageTrend {
  try {
    return { earlier: readHistory().map(({ date, score }) => ({ date, score })) }
  } catch (error) {
    return { earlier: [], fault: messageOf(error) }
  }
}

function mutationOf({ mutants }: Mutation, { mutants: summary }: Report, indexOf: IndexOf): PageMutation {
  const cut = (code: string): string =>
    code.length > MOST_MUTANT_CHARACTERS ? `${code.slice(0, MOST_MUTANT_CHARACTERS)}…` : code
  return {
    mutants: mutants.map(({ file, line, original, replacement }) => ({
      file,
      line,
      original: cut(original),
      replacement: cut(replacement),
    })),
    summary: summary && {
      replayed: summary.replayed,
      killed: summary.killed,
      leftOut: summary.leftOut,
      killNothing: summary.killNothing.map(indexOf),
    },
  }
}
