import type { Difference } from '@test-overlap/core'
import type { PageData, TestIndex } from '@test-overlap/report/portable'
import { placeOf } from './tests.js'
import type { Test } from './tests.js'

export const KINDS = ['copy', 'variant', 'duplicate', 'refuted', 'subset', 'similar'] as const
export type Kind = (typeof KINDS)[number]

export interface Finding {
  kind: Kind
  /** The test to keep, or the larger. */
  keeper: Test
  /** The tests in question. Only a group of duplicates has more than one. */
  candidates: Test[]
  /** Those of `candidates` that count. A row of a table does not, unless every row has a twin. */
  counted: Test[]
  /** The share of code in common. */
  ratio: number
  /** Those of `candidates` with the same body as `keeper`. */
  sameText?: Set<Test>
  /** For a copy. */
  titlesDiffer?: boolean
  /** For a variant. */
  difference?: Difference
  /** The baseline does not hold it. */
  isNew: boolean
}

export class Findings {
  /** By kind, and the surest first. */
  readonly all: Finding[]
  readonly #byTest = new Map<Test, Finding[]>()

  constructor(data: PageData, tests: readonly Test[]) {
    const newTests = new Set(data.gate.baseline?.newTests.map((index) => tests[index]))
    const pair = (kind: Kind, keeper: TestIndex, candidate: TestIndex, ratio: number): Finding => {
      const candidates = [tests[candidate]]
      const isNew = kind !== 'similar' && kind !== 'refuted' && newTests.has(tests[candidate])
      return { kind, keeper: tests[keeper], candidates, counted: candidates, ratio, isNew }
    }
    this.all = [
      ...data.copies.map(([test, of, titlesDiffer]) => ({ ...pair('copy', of, test, 1), titlesDiffer })).sort(newFirst),
      ...data.variants
        .map(([test, of, difference]) => ({ ...pair('variant', of, test, 1), difference }))
        .sort(newFirst),
      ...data.duplicates.map((group) => groupOf(group, tests, newTests)).sort(surestFirst),
      ...data.refuted.map(([keeper, twin]) => pair('refuted', keeper, twin, 1)),
      ...data.subsets.map(([test, of, ratio]) => pair('subset', of, test, ratio)).sort(newFirst),
      ...data.similar.map(([first, second, similarity]) =>
        tests[first].size >= tests[second].size
          ? pair('similar', first, second, similarity)
          : pair('similar', second, first, similarity),
      ),
    ]
    for (const finding of this.all) {
      for (const test of [finding.keeper, ...finding.candidates]) {
        if (!this.#byTest.has(test)) this.#byTest.set(test, [])
        this.#byTest.get(test)!.push(finding)
      }
    }
  }

  about(test: Test): readonly Finding[] {
    return this.#byTest.get(test) ?? []
  }

  /** A link holds while its two tests are in one finding, even if another is now the one to keep. */
  between(kind: string, first: Test, second: Test): Finding | undefined {
    const ofSecond = new Set(this.about(second))
    // A link from a report that could not tell copies from variants calls both duplicates.
    const kinds = kind === 'duplicate' ? [kind, 'copy', 'variant'] : [kind]
    return this.about(first).find((finding) => kinds.includes(finding.kind) && ofSecond.has(finding))
  }
}

function groupOf(group: PageData['duplicates'][number], tests: readonly Test[], newTests: Set<Test>): Finding {
  const [keeper, ...twins] = group.tests.map((index) => tests[index])
  const counted = new Set(group.counted.map((index) => tests[index]))
  const sameText = new Set(group.sameText.find((same) => same.includes(group.tests[0]))?.map((index) => tests[index]))
  const rank = (test: Test): number =>
    8 * Number(newTests.has(test)) +
    4 * Number(counted.has(test)) +
    2 * Number(placeOf(test) !== placeOf(keeper)) +
    Number(sameText.has(test))
  const ranks = new Map(twins.map((test) => [test, rank(test)]))
  const candidates = twins.sort((a, b) => ranks.get(b)! - ranks.get(a)!)
  return {
    kind: 'duplicate',
    keeper,
    candidates,
    counted: candidates.filter((test) => counted.has(test)),
    ratio: 1,
    sameText,
    isNew: newTests.has(keeper) || newTests.has(candidates[0]),
  }
}

function newFirst(a: Finding, b: Finding): number {
  return Number(b.isNew) - Number(a.isNew)
}

/** Copied text, then long paths, which seldom match by chance. */
function surestFirst(a: Finding, b: Finding): number {
  const isSameText = ({ sameText, candidates }: Finding): number => Number(sameText!.has(candidates[0]))
  return (
    newFirst(a, b) ||
    Math.sign(b.counted.length) - Math.sign(a.counted.length) ||
    isSameText(b) - isSameText(a) ||
    b.keeper.size - a.keeper.size
  )
}
