import { buildMutation, messageOf, OverlapError, titlesOf } from '@test-overlap/core'
import type { KillsDraft, Mutant, Mutation, Run, RunTest } from '@test-overlap/core'
import { hashOfSource } from '@test-overlap/files'
import { readText } from '@test-overlap/formats'
import { LineTable } from '@test-overlap/syntax'
import * as v from 'valibot'
import { describeMutant } from './mutants/mutate.js'

const NOT_RUN = ['Ignored', 'NoCoverage', 'Pending', 'CompileError']
const position = v.object({ line: v.number(), column: v.number() })
const testIds = v.optional(v.array(v.string()), [])
const StrykerReport = v.object({
  config: v.optional(v.object({ disableBail: v.optional(v.boolean()), coverageAnalysis: v.optional(v.string()) }), {}),
  testFiles: v.optional(
    v.record(
      v.string(),
      v.object({ source: v.optional(v.string()), tests: v.array(v.object({ id: v.string(), name: v.string() })) }),
    ),
    {},
  ),
  files: v.record(
    v.string(),
    v.object({
      source: v.string(),
      mutants: v.array(
        v.object({
          status: v.picklist(['Killed', 'Survived', 'Timeout', 'RuntimeError', ...NOT_RUN]),
          static: v.optional(v.boolean()),
          replacement: v.optional(v.string(), ''),
          location: v.object({ start: position, end: position }),
          coveredBy: testIds,
          killedBy: testIds,
        }),
      ),
    }),
  ),
})
type StrykerReport = v.InferOutput<typeof StrykerReport>
type ListedMutant = StrykerReport['files'][string]['mutants'][number] & { mutant: Mutant }

const RERUN = 'Run Stryker again with `--disableBail --coverageAnalysis perTest --reporters json`.'

/** The run, with the JSON report of a Stryker run on the same code as its evidence if `path` names one. */
export function withStrykerReport(run: Run, path: string | undefined): Run {
  return path === undefined ? run : { ...run, mutation: readStrykerReport(path, run) }
}

function readStrykerReport(path: string, run: Run): Mutation {
  const report = parse(path)
  checkSameCode(path, report, run)
  const drafts = new Map<string, Record<keyof KillsDraft, Mutant[]>>()
  const mutants: Mutant[] = []
  for (const { mutant, status, coveredBy, killedBy, static: isStatic } of mutantsIn(report)) {
    if (mutant.replayed || isStatic) mutants.push(mutant)
    if (!mutant.replayed) continue
    for (const id of new Set([...coveredBy, ...killedBy])) {
      if (!drafts.has(id)) drafts.set(id, { killed: [], timedOut: [], unsure: [] })
      // Stryker does not say which test hung or crashed, nor what the others would have done.
      const outcome = killedBy.includes(id)
        ? 'killed'
        : status === 'Killed' || status === 'Survived'
          ? null
          : 'timedOut'
      if (outcome) drafts.get(id)![outcome].push(mutant)
    }
  }
  const strykerIds = matchTests(path, report, run)
  const evidenceOf = (test: RunTest): KillsDraft | string =>
    strykerIds.has(test)
      ? (drafts.get(strykerIds.get(test)!) ?? 'it reaches no mutant')
      : "Stryker's report has no test, or several, of its name"
  return buildMutation(
    mutants,
    run.tests.map((test) => [test.id, evidenceOf(test)]),
  )
}

/** A report's mutants with Stryker's own verdicts. Their tests are named by the run's ids, or '' if it has no such test. */
export function listStrykerMutants(path: string, run: Run): ListedMutant[] {
  const report = parse(path)
  const ids = new Map([...matchTests(path, report, run)].map(([test, strykerId]) => [strykerId, test.id]))
  const inRun = (strykerIds: string[]): string[] => strykerIds.map((id) => ids.get(id) ?? '')
  return mutantsIn(report).map((each) => ({
    ...each,
    coveredBy: inRun(each.coveredBy),
    killedBy: inRun(each.killedBy),
  }))
}

function mutantsIn({ files }: StrykerReport): ListedMutant[] {
  return Object.entries(files).flatMap(([file, { source, mutants }]) => {
    const lines = new LineTable(source)
    return mutants.map((listed) => {
      const { start, end } = listed.location
      const [from, to] = [start, end].map(({ line, column }) => lines.offsetOf(line, column - 1))
      const mutant = describeMutant(
        posix(file),
        start.line,
        start.column - 1,
        source.slice(from, to),
        listed.replacement,
      )
      return { ...listed, mutant: { ...mutant, replayed: !NOT_RUN.includes(listed.status) } }
    })
  })
}

function parse(path: string): StrykerReport {
  const text = readText(path)
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch (error) {
    throw new OverlapError(`${path} is not valid JSON: ${messageOf(error)}.`, { hint: RERUN })
  }
  const { success, output, issues } = v.safeParse(StrykerReport, json, { abortEarly: true })
  if (!success) {
    const place = v.getDotPath(issues[0]) ?? 'its content'
    throw new OverlapError(`${path} is not a Stryker report: ${place} is missing or invalid.`, { hint: RERUN })
  }
  if (output.config.disableBail !== true) {
    throw new OverlapError(
      `${path} was made without disableBail, so it names only the first test to kill each mutant.`,
      { hint: RERUN },
    )
  }
  return output
}

function checkSameCode(path: string, { files, testFiles }: StrykerReport, run: Run): void {
  const hashes = new Map([...run.files, ...run.testFiles].map((file) => [file.path, file.hash]))
  for (const [file, { source }] of [...Object.entries(files), ...Object.entries(testFiles)]) {
    const hash = hashes.get(posix(file))
    if (!hash || source === undefined || hash === hashOfSource(source.replace(/^\uFEFF/, ''))) continue
    throw new OverlapError(`${path} was made from another version of ${file} than the run was.`, { hint: RERUN })
  }
}

/** Stryker joins titles with spaces, so two tests can share a name. Neither of those is matched. */
function matchTests(path: string, { testFiles }: StrykerReport, run: Run): Map<RunTest, string> {
  const nameOf = (file: string, title: string): string => `${file}\n${title.replaceAll(' > ', ' ').trim()}`
  const ids = new Map<string, string | null>()
  for (const [file, { tests }] of Object.entries(testFiles)) {
    for (const { id, name } of tests) ids.set(nameOf(posix(file), name), ids.has(nameOf(posix(file), name)) ? null : id)
  }
  const byName = new Map<string, RunTest[]>()
  for (const test of run.tests.filter(({ file }) => file !== null)) {
    const name = nameOf(test.file!, titlesOf(test).join(' > '))
    byName.set(name, [...(byName.get(name) ?? []), test])
  }
  const matches = [...byName].filter(([name, tests]) => tests.length === 1 && ids.get(name))
  if (matches.length > 0) return new Map(matches.map(([name, [test]]) => [test, ids.get(name)!]))
  throw new OverlapError(`${path} names none of the run's tests.`, { hint: `Use a report of this project. ${RERUN}` })
}

function posix(path: string): string {
  return path.replaceAll('\\', '/')
}
