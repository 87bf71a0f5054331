import { resolve, win32 } from 'node:path'
import type { Run } from '@test-overlap/core'
import { exportedTests, linesOutsideTests, plainNames } from './exported.js'

/** The format has no tests, so this adds them up: a line's count is the number of tests that cover it. */
export function toIstanbul(run: Run): string {
  const files = linesOutsideTests(run)
  for (const { lines } of exportedTests(run)) {
    for (const [file, numbers] of Object.entries(lines)) {
      const counts = files.get(file)!
      for (const line of numbers) counts.set(line, counts.get(line)! + 1)
    }
  }
  return coverageMap([...files])
}

/** One file for each test, by the name to give it. */
export function* toIstanbulFiles(run: Run): Generator<[name: string, text: string]> {
  const nameOf = plainNames()
  const coverable = linesOutsideTests(run)
  for (const { id, lines } of exportedTests(run)) {
    const files = Object.entries(lines).map(([file, numbers]): [string, Map<number, number>] => {
      const ran = new Set(numbers)
      return [file, new Map([...coverable.get(file)!.keys()].map((line) => [line, Number(ran.has(line))]))]
    })
    yield [`${nameOf(id)}.json`, coverageMap(files)]
  }
}

/** Each line is one statement. Istanbul's reporters expect absolute paths. */
function coverageMap(files: readonly [string, Map<number, number>][]): string {
  const entries = files.map(([file, counts]) => {
    const path = win32.isAbsolute(file) ? file : resolve(file)
    const places = [...counts.keys()].map((line) => ({ start: { line, column: 0 }, end: { line, column: null } }))
    const statements = { statementMap: { ...places }, s: { ...[...counts.values()] } }
    return `\n  ${JSON.stringify(path)}: ${JSON.stringify({ path, ...statements, fnMap: {}, f: {}, branchMap: {}, b: {} })}`
  })
  return `{${entries.join(',')}\n}\n`
}
