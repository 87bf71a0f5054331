import { KINDS } from '@test-overlap/core'
import type { FindingKind } from '@test-overlap/core'
import type { PageData, PageFile, PageTest } from '@test-overlap/report/portable'
import type { Extent } from './search.js'

export interface Test extends PageTest {
  file: PageFile | undefined
  /** Its id without its file. */
  title: string
  /** A failure of the gate names it. */
  failsGate: boolean
  killsNothing: boolean
  /** The report is of a change, which adds or edits it. */
  isChanged: boolean
  /** The kind of the finding that it is shown under. */
  strongest: FindingKind | undefined
  /** As much of the end of its path as tells its file from every other. */
  shortPath: string | undefined
}

/** Adds to the parsed objects, as copying tens of thousands would delay the first paint. */
export function testsOf({ tests, testFiles, gate, mutation, findings, change }: PageData): Test[] {
  const failing = new Set(gate.failures.flatMap((failure) => failure.tests))
  const killNothing = new Set(mutation?.summary?.killNothing)
  const changed = new Set(change?.tests)
  const shown = findings.filter(({ kind, isOutranked }) => !isOutranked && KINDS[kind].about === 'test')
  const strongest = new Map(shown.map(({ test, kind }) => [test, kind]))
  const shortPaths = shortestEndings(testFiles.map(({ path }) => path))
  return tests.map((parsed, index) => {
    const test = parsed as Test
    const file = test.testFile === undefined ? undefined : testFiles[test.testFile]
    test.file = file
    test.title = file ? test.id.replace(`${file.path} > `, '').replace(`${file.path}::`, '') : test.id
    test.failsGate = failing.has(index)
    test.killsNothing = killNothing.has(index)
    test.isChanged = changed.has(index)
    test.strongest = strongest.get(index)
    test.shortPath = test.testFile === undefined ? undefined : shortPaths[test.testFile]
    return test
  })
}

function shortestEndings(paths: readonly string[]): string[] {
  const endingsOf = (path: string): string[] => path.split('/').map((_, at, parts) => parts.slice(-1 - at).join('/'))
  const counts = new Map<string, number>()
  for (const ending of paths.flatMap(endingsOf)) counts.set(ending, (counts.get(ending) ?? 0) + 1)
  return paths.map((path) => endingsOf(path).find((ending) => counts.get(ending) === 1) ?? path)
}

export function testByKey(tests: readonly Test[], key: string | undefined): Test | undefined {
  return tests.find(({ id }) => keyOf(id) === key)
}

/** Two 32-bit hashes of a name, so that a link is short and still holds in the next run's report. */
export function keyOf(name: string): string {
  let [first, second] = [0x811c9dc5, name.length]
  for (let index = 0; index < name.length; index++) {
    first = Math.imul(first ^ name.charCodeAt(index), 0x01000193)
    second = Math.imul((second ^ (second >>> 15)) + name.charCodeAt(index), 0x2c1b3c6d)
  }
  return (first >>> 0).toString(36) + (second >>> 0).toString(36)
}

export function placeOf({ file, line }: Test): string | undefined {
  return file && (line === undefined ? file.path : `${file.path}:${line}`)
}

/** Empty where the run does not say where the test is. */
export function extentsOf({ file, line, endLine }: Test): Extent[] {
  return file && line !== undefined ? [{ path: file.path, first: line, last: endLine ?? line }] : []
}

export function totalMs(tests: readonly Test[]): number {
  return tests.reduce((sum, { durationMs = 0 }) => sum + durationMs, 0)
}
