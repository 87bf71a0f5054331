import { sizeOf, unpackSpans } from '@test-overlap/report/portable'
import type { PageData, PageFile, PageTest } from '@test-overlap/report/portable'

export interface Test extends Omit<PageTest, 'file'> {
  file: PageFile | undefined
  /** Its id without its file. */
  title: string
  /** Stands for its id in a link. */
  key: string
  exclusiveLines: number
  /** A failure of the gate names it. */
  failsGate: boolean
  killsNothing: boolean
}

export function testsOf({ tests, testFiles, gate, mutation }: PageData): Test[] {
  const failing = new Set(gate.failures.flatMap((failure) => failure.tests))
  const killNothing = new Set(mutation?.summary?.killNothing)
  return tests.map((test, index) => {
    const file = test.file === undefined ? undefined : testFiles[test.file]
    return {
      ...test,
      file,
      title: file ? test.id.replace(`${file.path} > `, '').replace(`${file.path}::`, '') : test.id,
      key: keyOf(test.id),
      exclusiveLines: (test.exclusive ?? []).reduce((sum, [, lines]) => sum + sizeOf(unpackSpans(lines)), 0),
      failsGate: failing.has(index),
      killsNothing: killNothing.has(index),
    }
  })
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

export function totalMs(tests: readonly Test[]): number {
  return tests.reduce((sum, { durationMs = 0 }) => sum + durationMs, 0)
}
