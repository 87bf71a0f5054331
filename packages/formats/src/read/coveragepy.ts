import type { Run } from '@test-overlap/core'
import * as v from 'valibot'
import { checked } from '../syntax/faults.js'
import { AnyObject, isObject, LineOrZero } from '../syntax/json.js'
import type { JsonObject } from '../syntax/json.js'
import { Hits } from './hits.js'
import type { WholeRun } from './hits.js'
import { LineRun } from './line-run.js'
import { factsOf, homeOf, testIdsOf } from './python-contexts.js'
import { isInTestFolder, looksLikeTestFile } from './test-files.js'
import type { TestFiles } from './test-files.js'

const FileSchema = v.object({
  executed_lines: v.optional(v.array(LineOrZero)),
  missing_lines: v.optional(v.array(LineOrZero)),
  contexts: v.optional(AnyObject),
})

/** Lines by file. */
type Covered = Map<string, number[]>

const ONE_CONTEXT_A_LINE =
  'The tests share no lines, or hardly any, so overlap may be hidden: the sysmon core of coverage.py gives a line only ' +
  'to the first test that runs it. Run the tests with COVERAGE_CORE=ctrace.'
/** Even under sysmon, a line that holds a lambda or a one-line function can go to two tests. */
const FEWEST_SHARED = 0.05

export function looksLikeCoveragePy({ meta, files }: JsonObject): boolean {
  if (!isObject(files)) return false
  const isEntry = (file: unknown): boolean => isObject(file) && ('executed_lines' in file || 'contexts' in file)
  return Object.values(files).some(isEntry) || (isObject(meta) && typeof meta.version === 'string')
}

function filesOf(json: JsonObject, path: string): [string, v.InferInput<typeof FileSchema>][] {
  const files = Object.entries(checked(AnyObject, json.files, path, ['files']))
  return files.map(([name, file]) => [name, checked(FileSchema, file, path, ['files', name])])
}

export function readCoveragePyTotals(json: JsonObject, path: string): WholeRun {
  const hits = new Hits()
  for (const [name, file] of filesOf(json, path)) {
    for (const line of file.executed_lines ?? []) hits.add(name, line, 1)
    for (const line of file.missing_lines ?? []) hits.add(name, line, 0)
  }
  return { format: 'coverage.py', hits }
}

/** The lines of each context, under its whole name. The empty name is what ran outside any test. */
function readContexts(json: JsonObject, path: string): Map<string, Covered> {
  const contexts = new Map<string, Covered>()
  const add = (context: string, file: string, line: number): void => {
    if (line === 0) return
    if (!contexts.has(context)) contexts.set(context, new Map())
    const files = contexts.get(context)!
    if (files.has(file)) files.get(file)!.push(line)
    else files.set(file, [line])
  }
  for (const [file, { contexts: entries = {} }] of filesOf(json, path)) {
    // coverage.py maps a line to names. Some converters write it the other way round.
    const isByLine = Object.values(entries).some((list) => Array.isArray(list) && typeof list[0] === 'string')
    for (const [key, list] of Object.entries(entries)) {
      const place = ['files', file, 'contexts', key]
      if (isByLine) {
        const line = checked(LineOrZero, /^\d+$/.test(key) ? Number(key) : key, path, place)
        for (const name of checked(Names, list, path, place)) add(name, file, line)
      } else {
        for (const line of checked(LineNumbers, list, path, place)) add(key, file, line)
      }
    }
  }
  return contexts
}

const Names = v.array(v.string())
const LineNumbers = v.array(LineOrZero)

/** Null when the report names no test. */
export function readCoveragePyContexts(json: JsonObject, path: string, testFiles: TestFiles): Run | null {
  const run = new LineRun(path)
  const tests = byTest(readContexts(json, path), (name) => run.pathOf(name))
  const outside = tests.get('') ?? new Map()
  tests.delete('')
  if (tests.size === 0) return null

  const homes = new Map([...tests].map(([id, covered]) => [id, homeOf(id, [...covered.keys()])]))
  const files = filesOf(json, path).map(([name, file]) => [run.pathOf(name), file] as const)
  findTestFiles(tests, homes, testFiles)
  // Tests that each have a static context need not be named after their files.
  if ([...tests.keys()].every((id) => !homes.get(id) && !factsOf(id).file))
    testFiles.guessAmong(files.map(([name]) => name))

  for (const [name, { executed_lines = [], missing_lines = [] }] of files) {
    if (!testFiles.has(name)) run.coverable(name, [...executed_lines, ...missing_lines])
  }
  const blocksOf = (covered: Covered): number[] =>
    [...covered].flatMap(([name, lines]) => {
      if (testFiles.has(name)) return []
      const file = run.file(name)
      return lines.map((line) => run.line(file, line))
    })
  run.shared(blocksOf(outside))
  const [seen, shared] = [new Set<number>(), new Set<number>()]
  for (const [id, covered] of tests) {
    const blocks = [...new Set(blocksOf(covered))]
    for (const block of blocks) (seen.has(block) ? shared : seen).add(block)
    run.test({ id, ...factsOf(id), file: homes.get(id) ?? factsOf(id).file ?? null, blocks })
  }
  const mayBeSysmon = shared.size < FEWEST_SHARED * seen.size
  return run.build('coverage.py', [...(mayBeSysmon ? [ONE_CONTEXT_A_LINE] : []), ...testFiles.notes()])
}

/** Joins the phases of a test, and its runs under several labels. */
function byTest(contexts: Map<string, Covered>, pathOf: (name: string) => string): Map<string, Covered> {
  const tests = new Map<string, Covered>()
  for (const [context, id] of testIdsOf([...contexts.keys()])) {
    if (!tests.has(id)) tests.set(id, new Map())
    const covered = tests.get(id)!
    for (const [name, lines] of contexts.get(context)!) {
      const path = pathOf(name)
      covered.set(path, covered.get(path)?.concat(lines) ?? lines)
    }
  }
  return tests
}

/** A module can hold both code and its tests, and coverage.py takes any function named `test…` for a test. */
function findTestFiles(tests: Map<string, Covered>, homes: Map<string, string | undefined>, found: TestFiles): void {
  const holdsOnlyBodies = (file: string): boolean => {
    const owners = new Map<number, string>()
    return [...tests].every(([id, covered]) => {
      const owner = factsOf(id).declaration ?? id
      const isOwn = (line: number): boolean => (owners.get(line) ?? owners.set(line, owner).get(line)) === owner
      return !covered.has(file) || (homes.get(id) === file && covered.get(file)!.every(isOwn))
    })
  }
  for (const file of new Set(homes.values())) {
    if (file === undefined) continue
    if (looksLikeTestFile(file)) found.add(file)
    else found.suspect(file, () => isInTestFolder(file) || holdsOnlyBodies(file))
  }
}
