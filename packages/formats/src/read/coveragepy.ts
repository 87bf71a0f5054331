import { count } from '@test-overlap/core'
import type { Run, TestDraft } from '@test-overlap/core'
import * as v from 'valibot'
import { checked } from '../syntax/faults.js'
import { AnyObject, isObject, LineOrZero } from '../syntax/json.js'
import type { JsonObject } from '../syntax/json.js'
import { Hits } from './hits.js'
import type { WholeRun } from './hits.js'
import { LineRun } from './line-run.js'

const FileSchema = v.object({
  executed_lines: v.optional(v.array(LineOrZero)),
  missing_lines: v.optional(v.array(LineOrZero)),
  contexts: v.optional(AnyObject),
})

const ONE_CONTEXT_A_LINE =
  'No line has two contexts, so overlap may be hidden: the sysmon core of coverage.py keeps only the first. ' +
  'Run the tests with COVERAGE_CORE=ctrace.'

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
function readContexts(json: JsonObject, path: string): Map<string, Map<string, number[]>> {
  const contexts = new Map<string, Map<string, number[]>>()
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

/** pytest-cov ends a name with its phase. An id can hold a bar too, so only the last one counts. */
function splitContext(context: string): { id: string; phase: string | null } {
  const match = /^(.*)\|(setup|run|teardown)$/s.exec(context)
  return match ? { id: match[1], phase: match[2] } : { id: context, phase: null }
}

/** Null when the report names no test. */
export function readCoveragePyContexts(json: JsonObject, path: string): Run | null {
  const contexts = readContexts(json, path)
  const tests = new Map<string, Omit<TestDraft, 'blocks'> & { blocks: number[] }>()
  for (const context of contexts.keys()) {
    const { id } = splitContext(context)
    tests.set(id, { id, ...factsOf(id), blocks: [] })
  }
  const outside = tests.get('')
  if (tests.size === (outside ? 1 : 0)) return null

  // With `--cov=.` every test covers its own body, and so would look unlike every other.
  const declaring = new Set([...tests.values()].map(({ file }) => file))
  const isTestFile = (file: string): boolean =>
    /(?:^|[\\/])(?:test_[^\\/]*|[^\\/]*_test|tests)\.py$/.test(file) && declaring.has(file.replaceAll('\\', '/'))
  const files = filesOf(json, path)
  const testFiles = new Set(files.map(([name]) => name).filter(isTestFile))

  const run = new LineRun(path)
  for (const [name, { executed_lines = [], missing_lines = [] }] of files) {
    if (!testFiles.has(name)) run.coverable(name, [...executed_lines, ...missing_lines])
  }
  const seen = new Set<number>()
  let visits = 0
  for (const [context, covered] of contexts) {
    const { blocks } = tests.get(splitContext(context).id)!
    for (const [name, lines] of covered) {
      if (testFiles.has(name)) continue
      const file = run.file(name)
      for (const line of lines) seen.add(blocks[blocks.push(run.line(file, line)) - 1])
      visits += lines.length
    }
  }
  tests.delete('')
  run.shared(outside?.blocks ?? [])
  for (const test of tests.values()) run.test(test)
  return run.build('coverage.py', [
    ...(tests.size > 1 && visits === seen.size ? [ONE_CONTEXT_A_LINE] : []),
    ...(testFiles.size > 0 ? [`The lines of ${count(testFiles.size, 'test file')} are left out.`] : []),
  ])
}

/** What a pytest node id, `file::Class::name[parameters]`, says about its test. */
function factsOf(id: string): Partial<TestDraft> {
  const match = /^(.+?\.py)::([^[]+)(\[.*\])?$/s.exec(id)
  if (!match) return {}
  const [, file, name, parameters = ''] = match
  return { file, name: name.split('::').at(-1) + parameters, declaration: parameters ? `${file}::${name}` : null }
}
