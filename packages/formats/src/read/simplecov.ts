import { OverlapError } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import * as v from 'valibot'
import { checked, malformed, placeOf } from '../syntax/faults.js'
import { AnyObject, isObject } from '../syntax/json.js'
import type { JsonObject } from '../syntax/json.js'
import { LineRun } from './line-run.js'
import type { TestFiles } from './test-files.js'

const FileSchema = v.object({ lines: v.optional(v.array(v.unknown())), contexts: v.optional(AnyObject) })
const Bitmap = v.pipe(v.string(), v.regex(/^[\da-f]*$/i, 'a hexadecimal bitmap'))

export function looksLikeSimpleCov({ coverage, contexts, meta }: JsonObject): boolean {
  return isObject(coverage) && (Array.isArray(contexts) || (isObject(meta) && 'simplecov_version' in meta))
}

export function readSimpleCov(json: JsonObject, path: string, testFiles: TestFiles): Run {
  if (json.contexts === undefined) {
    throw new OverlapError(`${path} is a SimpleCov report with no contexts, so it does not tell tests apart.`, {
      hint: 'Turn on track_tests in SimpleCov 1.2 or later, and run the tests again.',
    })
  }
  const ids = checked(v.array(v.string()), json.contexts, path, ['contexts'])
  const tests = new Map(ids.map((id) => [id, [] as number[]]))
  const run = new LineRun(path)
  const outside: number[] = []
  const files = Object.entries(json.coverage as JsonObject)
  testFiles.guessAmong(files.map(([name]) => run.pathOf(name)))
  for (const [name, entry] of files) {
    if (testFiles.has(run.pathOf(name))) continue
    const { lines = [], contexts = {} } = checked(FileSchema, entry, path, ['coverage', name])
    const file = run.file(name)
    const inTests = new Set<number>()
    for (const [index, bitmap] of Object.entries(contexts)) {
      const place = ['coverage', name, 'contexts', index]
      const blocks = /^\d+$/.test(index) ? tests.get(ids[Number(index)]) : undefined
      if (!blocks) throw malformed(path, placeOf(place), `the list of contexts has no entry ${index}`)
      for (const line of linesIn(checked(Bitmap, bitmap, path, place))) {
        blocks.push(run.line(file, line))
        inTests.add(line)
      }
    }
    const coverable = lines.flatMap((hits, index) => (typeof hits === 'number' ? [index + 1] : []))
    if (coverable.length > 0) run.coverable(name, coverable)
    for (const line of coverable) if (lines[line - 1] !== 0 && !inTests.has(line)) outside.push(run.line(file, line))
  }
  run.shared(outside)
  for (const [id, blocks] of tests) run.test({ id, blocks })
  return run.build('simplecov', testFiles.notes())
}

/** Bit N of the number stands for line N + 1. */
function* linesIn(bitmap: string): Generator<number> {
  for (let digit = 0; digit < bitmap.length; digit++) {
    const bits = parseInt(bitmap[bitmap.length - 1 - digit], 16)
    for (let bit = 0; bit < 4; bit++) if (bits & (1 << bit)) yield 4 * digit + bit + 1
  }
}
