import { membersOf, unpackSpans } from '@test-overlap/report/portable'
import type { Model } from './index.js'
import type { Test } from './tests.js'

export type LineState = 'exclusive' | 'ran' | 'shared' | 'unrun'

export interface FileLine {
  state: LineState
  /** How many tests ran it. */
  tests: number
  /** The test to which it is exclusive. */
  owner: Test | undefined
  /** Code that belongs to no single test ran it. */
  isShared: boolean
}

/** What the run says about each line of a source file, in order. Lines of which it says nothing are left out. */
export function fileLinesOf({ data, coverage }: Model, source: number): Map<number, FileLine> {
  const byLine = coverage.testCountsByLine(source)
  const shared = coverage.sharedLines(source)
  const numbersIn = (packed: string): number[] => membersOf(unpackSpans(packed))
  const owners = coverage.ownersOf(source, new Set(numbersIn(data.sources[source].exclusive)))
  // Such a run holds only exclusive lines, so it cannot say that no test ran another.
  const coverable = data.run.isLeaveOneOut ? [] : numbersIn(data.sources[source].lines ?? '')
  const numbers = Uint32Array.from(new Set([...byLine.keys(), ...shared, ...coverable])).sort()
  return new Map(
    Array.from(numbers, (line): [number, FileLine] => {
      const isShared = shared.has(line)
      const state = owners.has(line) ? 'exclusive' : byLine.has(line) ? 'ran' : isShared ? 'shared' : 'unrun'
      return [line, { state, tests: byLine.get(line) ?? 0, owner: owners.get(line), isShared }]
    }),
  )
}
