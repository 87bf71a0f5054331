import { count } from '@test-overlap/core'
import type { Run, TestDraft, TestStatus } from '@test-overlap/core'
import * as v from 'valibot'
import { LIMITS } from '../limits.js'
import { checked, excerpt, malformed, placeOf } from '../syntax/faults.js'
import { isObject } from '../syntax/json.js'
import type { JsonObject } from '../syntax/json.js'
import { checkLineTotal, LineRun } from './line-run.js'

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
  paths: v.nullish(v.array(v.object({ path: v.nullish(v.string()), files: v.array(FileSchema) }))),
})

type Range = [file: string, first: number, last: number]

export function looksLikeTeamscale({ tests }: JsonObject): boolean {
  return Array.isArray(tests) && tests.some((test) => isObject(test) && ('uniformPath' in test || 'paths' in test))
}

export function readTeamscale(json: JsonObject, path: string): Run {
  const entries = checked(v.array(TestSchema), json.tests, path, ['tests'])
  const ranges = entries.map(({ paths }, index) =>
    (paths ?? []).flatMap((folder, folderIndex) =>
      folder.files.flatMap(({ fileName, coveredLines }, fileIndex) => {
        const place = (): string => placeOf(['tests', index, 'paths', folderIndex, 'files', fileIndex, 'coveredLines'])
        const file = folder.path ? `${folder.path}/${fileName}` : fileName
        return rangesIn(coveredLines ?? '', file, (cause) => malformed(path, place(), cause))
      }),
    ),
  )
  // A short text can stand for any number of lines, so count them before listing any.
  const total = ranges.flat().reduce((sum, [, first, last]) => sum + last - first + 1, 0)
  checkLineTotal(path, total)

  const run = new LineRun(path)
  const tests = new Map<string, TestDraft & { blocks: number[] }>()
  entries.forEach(({ uniformPath: id, duration, result }, index) => {
    // Entries of one name are executions of one test.
    const test = tests.get(id) ?? { id, blocks: [] as number[], status: 'passed' }
    tests.set(id, test)
    if (test.status === 'passed') test.status = STATUSES[result ?? 'PASSED']
    if (typeof duration === 'number') test.durationMs = (test.durationMs ?? 0) + 1000 * duration
    for (const [name, first, last] of ranges[index]) {
      const file = run.file(name)
      for (let line = first; line <= last; line++) test.blocks.push(run.line(file, line))
    }
  })
  for (const test of tests.values()) run.test(test)
  return run.build('teamscale')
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
