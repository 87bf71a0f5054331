import { count, OverlapError } from '@test-overlap/core'
import type { Run, TestDraft, TestStatus } from '@test-overlap/core'
import * as v from 'valibot'
import { LIMITS } from '../limits.js'
import { beyondLimit, checked, excerpt, malformed, placeOf } from '../syntax/faults.js'
import { AnyObject, isObject } from '../syntax/json.js'
import type { JsonObject } from '../syntax/json.js'
import { checkLineTotal, LineRun } from './line-run.js'
import type { TestFiles } from './test-files.js'

const STATUSES = {
  PASSED: 'passed',
  FAILURE: 'failed',
  ERROR: 'failed',
  INCONCLUSIVE: 'failed',
  SKIPPED: 'skipped',
  IGNORED: 'skipped',
} satisfies Record<string, TestStatus>

const FileSchema = v.object({ fileName: v.string(), coveredLines: v.nullish(v.string()) })
const TestSchema = v.object({
  uniformPath: v.string(),
  duration: v.nullish(v.number()),
  result: v.nullish(v.picklist(Object.keys(STATUSES) as (keyof typeof STATUSES)[])),
  // Version 2 has these two, and version 1 has `paths`.
  parameters: v.nullish(v.array(v.object({ name: v.nullish(v.string()), value: v.string() }))),
  coverage: v.nullish(AnyObject),
  paths: v.nullish(v.array(v.object({ path: v.nullish(v.string()), files: v.array(FileSchema) }))),
})

const ReportSchema = v.object({
  partial: v.nullish(v.boolean()),
  files: v.nullish(v.array(v.object({ path: v.string(), coverableLines: v.nullish(v.string()) }))),
  tests: v.nullish(v.array(TestSchema)),
})

type Entry = v.InferInput<typeof TestSchema>
type Range = [file: string, first: number, last: number]

export function looksLikeTeamscale({ tests, files, version }: JsonObject): boolean {
  if (typeof version === 'number' && Array.isArray(files) && isObject(files[0]) && 'path' in files[0]) return true
  return Array.isArray(tests) && tests.some((test) => isObject(test) && ('uniformPath' in test || 'paths' in test))
}

export function readTeamscale(json: JsonObject, path: string, testFiles: TestFiles): Run {
  if (![1, 2].includes(Number(json.version ?? 1))) {
    throw new OverlapError(`${path} is Teamscale testwise coverage of version ${excerpt(json.version)}.`, {
      hint: 'Write it as version 1 or 2, or update test-overlap.',
    })
  }
  const report = checked(ReportSchema, json, path)
  const [files, entries] = [report.files ?? [], report.tests ?? []]
  if (entries.length === 0) {
    throw new OverlapError(`${path} is Teamscale testwise coverage with no tests.`, {
      hint: 'Check that the tests ran with the profiler on.',
    })
  }
  const read = (text: string | null | undefined, file: string, keys: unknown[]): Range[] =>
    rangesIn(text ?? '', file, (cause) => malformed(path, placeOf(keys), cause))
  const coverable = files.flatMap((file, at) => read(file.coverableLines, file.path, ['files', at, 'coverableLines']))
  const ranges = entries.map(({ paths, coverage }, index) => [
    ...(paths ?? []).flatMap((folder, folderIndex) =>
      folder.files.flatMap(({ fileName, coveredLines }, fileIndex) => {
        const keys = ['tests', index, 'paths', folderIndex, 'files', fileIndex, 'coveredLines']
        return read(coveredLines, folder.path ? `${folder.path}/${fileName}` : fileName, keys)
      }),
    ),
    ...Object.entries(coverage ?? {}).flatMap(([number, lines]) => {
      const keys = ['tests', index, 'coverage', number]
      const file = /^\d+$/.test(number) ? files[Number(number)] : undefined
      if (!file) throw malformed(path, placeOf(keys), `the list of files has no entry ${number}`)
      return read(checked(v.string(), lines, path, keys), file.path, keys)
    }),
  ])
  // A short text can stand for any number of lines, so count them before listing any.
  checkLineTotal(path, sizeOf(ranges.flat()))
  if (sizeOf(coverable) > LIMITS.distinctLines) throw beyondLimit(path, count(LIMITS.distinctLines, 'distinct line'))

  const run = new LineRun(path)
  const names = [...new Set([...coverable, ...ranges.flat()].map(([name]) => name))]
  testFiles.guessAmong(names.map((name) => run.pathOf(name)))
  const measured = new Set(names.filter((name) => !testFiles.has(run.pathOf(name))))
  for (const range of coverable) if (measured.has(range[0])) run.coverable(range[0], linesIn(range))
  const tests = new Map<string, TestDraft & { blocks: number[] }>()
  entries.forEach((entry, index) => {
    // Entries of one name and the same parameters are executions of one test.
    const identity = identityOf(entry)
    const test = tests.get(identity.id) ?? { ...identity, blocks: [] as number[], status: 'passed' }
    tests.set(identity.id, test)
    if (test.status === 'passed') test.status = STATUSES[entry.result ?? 'PASSED']
    if (typeof entry.duration === 'number') test.durationMs = (test.durationMs ?? 0) + 1000 * entry.duration
    for (const range of ranges[index].filter(([name]) => measured.has(name))) {
      const file = run.file(range[0])
      for (const line of linesIn(range)) test.blocks.push(run.line(file, line))
    }
  })
  for (const test of tests.values()) run.test(test)
  return run.build('teamscale', testFiles.notes(), report.partial ? ['the Teamscale report is marked as partial'] : [])
}

/** With parameters, a test is a row of a table. */
function identityOf({ uniformPath, parameters }: Entry): Pick<TestDraft, 'id' | 'declaration'> {
  if (!parameters?.length) return { id: uniformPath }
  const values = parameters.map(({ name, value }) => (name ? `${name}=${value}` : value))
  return { id: `${uniformPath}[${values.join(', ')}]`, declaration: uniformPath }
}

function sizeOf(ranges: readonly Range[]): number {
  return ranges.reduce((sum, [, first, last]) => sum + last - first + 1, 0)
}

function* linesIn([, first, last]: Range): Generator<number> {
  for (let line = first; line <= last; line++) yield line
}

function rangesIn(text: string, file: string, refuse: (cause: string) => Error): Range[] {
  if (text.trim() === '') return []
  return text.split(',').map((part) => {
    const [, start, end = start] = /^\s*(\d+)\s*(?:-\s*(\d+)\s*)?$/.exec(part) ?? []
    const [first, last] = [Number(start), Number(end)]
    if (!(first >= 1 && first <= last && last <= LIMITS.lineNumber)) {
      throw refuse(`expected lines such as 3-7,9, but found ${excerpt(part)}`)
    }
    if (last - first >= LIMITS.linesInRange) {
      throw refuse(`${excerpt(part)} is beyond the limit of ${count(LIMITS.linesInRange, 'line')} in a range`)
    }
    return [file, first, last]
  })
}
