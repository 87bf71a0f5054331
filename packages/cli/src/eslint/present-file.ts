import { declaredPlaceOf, groupBy } from '@test-overlap/core'
import type { RunTest } from '@test-overlap/core'
import { hashOfSource } from '@test-overlap/files'
import { possibleDeclarationsIn, TestSource } from '@test-overlap/syntax'
import type { Position, PossibleDeclaration } from '@test-overlap/syntax'
import type { SavedRun } from './saved-run.js'

/** A test file as it is now, in which the tests of a run are looked for. */
export class PresentFile {
  readonly text: string
  /** Whether it is just as the run saw it. */
  readonly isUnchanged: boolean
  readonly #path: string
  readonly #testsByHash: Map<string, RunTest[]>
  readonly #callsByHash: Map<string, PossibleDeclaration[]>
  #source: TestSource | undefined

  constructor(saved: SavedRun, path: string, text: string) {
    this.text = text
    this.isUnchanged = hashOfSource(text) === saved.hashOf(path)
    this.#path = path
    this.#testsByHash = groupBy(saved.testsByFile.get(path) ?? [], ({ textHash }) => textHash ?? '')
    this.#callsByHash = groupBy(possibleDeclarationsIn(text, path), ({ textHash }) => textHash)
  }

  /** Where a test is now. Undefined once it is edited, gone or kept, or cannot be told from another. */
  find(test: RunTest): PossibleDeclaration | undefined {
    const place = declaredPlaceOf(test)
    const calls = this.#callsByHash.get(test.textHash ?? '')
    if (!place || !calls) return undefined
    const call = this.isUnchanged ? calls.find((each) => byPosition(each, place) === 0) : this.#follow(test, calls)
    return call && !this.#isKept(call) ? call : undefined
  }

  /** Tests with one text in one suite are told apart by their order, which holds only while none comes or goes. */
  #follow(test: RunTest, sameText: PossibleDeclaration[]): PossibleDeclaration | undefined {
    const calls = sameText.filter((call) => isInSuitesOf(test, call))
    const twins = this.#testsByHash
      .get(test.textHash!)!
      .filter((twin) => calls.some((call) => isInSuitesOf(twin, call)))
    const places = [...new Map(twins.map((twin) => [twin.declaration, declaredPlaceOf(twin)!])).values()]
    if (places.length !== calls.length) return undefined
    return calls[places.filter((place) => byPosition(place, declaredPlaceOf(test)!) < 0).length]
  }

  #isKept(call: Position): boolean {
    // Most files have no such comment, and need not be parsed again.
    if (!this.text.includes('test-overlap')) return false
    this.#source ??= new TestSource(this.text, this.#path)
    return this.#source.keepReason([call]) !== null
  }
}

/** In another suite the same text has another set-up, so it is another test. */
function isInSuitesOf({ suites }: RunTest, call: PossibleDeclaration): boolean {
  return suites?.length === call.suites.length && call.suites.every((title, at) => (title ?? suites[at]) === suites[at])
}

function byPosition(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column
}
