import { describeReason, groupBy, KINDS } from '@test-overlap/core'
import type { PageData, PageFinding, PageFold } from '@test-overlap/report/portable'
import { KIND_ORDER } from './kinds.js'
import type { Kind } from './kinds.js'
import { placeOf } from './tests.js'
import type { Test } from './tests.js'

export interface Finding extends Pick<PageFinding, 'place' | 'isRetitled' | 'isOutranked'> {
  kind: Kind
  /** The test to keep, or the larger. Absent for a finding about one test alone. */
  keeper: Test | undefined
  /** The tests in question. Only a group of duplicates has more than one. */
  candidates: Test[]
  /** Those of `candidates` that count. A row of a table does not, unless every row has a twin. */
  counted: Test[]
  /** The share of code in common. */
  ratio: number
  /** Those of `candidates` with the same body as `keeper`. */
  sameText?: Set<Test>
  /** The code of its reason. */
  reason?: string
  /** The table that a variant folds into. */
  fold?: PageFold
  /** Its reason in words, where the kind does not say it all. */
  why?: string
  remedy?: string
  /** The baseline does not hold it. */
  isNew: boolean
}

export class Findings {
  /** By kind, and the surest first. */
  readonly all: Finding[]
  readonly #byKind: Map<Kind, Finding[]>
  readonly #byTest = new Map<Test, Finding[]>()

  constructor(data: PageData, tests: readonly Test[]) {
    const refuted = data.refuted.map(([keeper, twin]): Finding => {
      const candidates = [tests[twin]]
      return { kind: 'refuted', keeper: tests[keeper], candidates, counted: candidates, ratio: 1, isNew: false }
    })
    const folds = new Map(data.folds.flatMap((fold) => fold.tests.map((index) => [index, fold])))
    this.all = [
      ...data.findings.map((finding) => joined(finding, tests, folds)).sort(newFirst),
      ...data.duplicates.map((group) => groupOf(group, tests)).sort(surestFirst),
      ...refuted,
    ].sort((a, b) => KIND_ORDER.indexOf(a.kind) - KIND_ORDER.indexOf(b.kind))
    this.#byKind = groupBy(this.all, ({ kind }) => kind)
    for (const finding of this.all) {
      for (const test of finding.keeper ? [finding.keeper, ...finding.candidates] : finding.candidates) {
        if (!this.#byTest.has(test)) this.#byTest.set(test, [])
        this.#byTest.get(test)!.push(finding)
      }
    }
  }

  /** With those that a stronger finding outranks. */
  ofKind(kind: Kind): readonly Finding[] {
    return this.#byKind.get(kind) ?? []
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

function joined(finding: PageFinding, tests: readonly Test[], folds: ReadonlyMap<number, PageFold>): Finding {
  const { kind, share: ratio = 1, isNew = false, place, isRetitled, isOutranked } = finding
  const [test, other] = [tests[finding.test], finding.other === undefined ? undefined : tests[finding.other]]
  const [keeper, candidate] = kind === 'similar' && test.size > other!.size ? [test, other!] : [other, test]
  const candidates = [candidate]
  const why = describeReason(finding) || undefined
  return {
    kind,
    keeper,
    candidates,
    counted: candidates,
    ratio,
    reason: finding.reason,
    fold: kind === 'variant' ? folds.get(finding.test) : undefined,
    why,
    remedy: KINDS[kind].remedies?.[finding.reason],
    isNew,
    place,
    isRetitled,
    isOutranked,
  }
}

function groupOf(group: PageData['duplicates'][number], tests: readonly Test[]): Finding {
  const newTests = new Set(group.newTests.map((index) => tests[index]))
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
    b.keeper!.size - a.keeper!.size
  )
}
