import { readTests, suspicionsOf } from '@test-overlap/behaviour'
import type { ReadingFacts, Suspicions, TestReading } from '@test-overlap/behaviour'
import { cacheKey, readCached, writeCached } from '@test-overlap/files'
import { TestSource } from '@test-overlap/syntax'
import type { DeclarationFacts, Position } from '@test-overlap/syntax'

export interface Places {
  /** Its suites' titles, then its own. */
  titles: string[]
  /** Where in the test file the runner says that it was declared. */
  place: Position | null
  /** Where the suites and calls around the declaration are. */
  outerPlaces: Position[]
}

export interface SourceFacts {
  hasFocus: boolean
  /** In the order given. */
  tests: { declaration: DeclarationFacts | null; keep: string | null; suspicions: Suspicions | null }[]
  read(facts: ReadingFacts): TestReading[]
}

/** What a test file's text says of the tests at these places. With a warm cache, no parser is loaded. `file` is project-relative. */
export function sourceFacts(text: string, file: string, tests: readonly Places[], cacheDir: string): SourceFacts {
  const key = cacheKey(
    'facts',
    file,
    text,
    JSON.stringify(tests.map((test) => [test.titles, test.place, test.outerPlaces])),
  )
  let source: TestSource | undefined
  let places: (Position | null)[] | undefined
  const placesIn = (parsed: TestSource): (Position | null)[] => (places ??= parsed.placesOf(tests))
  let tree: ReturnType<TestSource['suiteTree']> | undefined
  const treeOf = (parsed: TestSource): ReturnType<TestSource['suiteTree']> =>
    (tree ??= parsed.suiteTree(placesIn(parsed)))
  const cached = <Result>(name: string, make: (source: TestSource) => Result): Result => {
    const known = readCached<Result>(cacheDir, name)
    if (known) return known
    const made = make((source ??= new TestSource(text, file)))
    writeCached(cacheDir, name, made)
    return made
  }
  return {
    ...cached(key, (parsed) => {
      const found = treeOf(parsed)
      const suspicions = found ? suspicionsOf(found.tree, file, found.calls) : []
      return {
        hasFocus: parsed.hasFocus,
        tests: placesIn(parsed).map((place, at) => ({
          declaration: place && parsed.declarationAt(place),
          keep: parsed.keepReason([...(place ? [place] : []), ...tests[at].outerPlaces]),
          suspicions: suspicions[at] ?? null,
        })),
      }
    }),
    read: (facts) =>
      cached(cacheKey(key, JSON.stringify(facts)), (parsed): TestReading[] => {
        const found = treeOf(parsed)
        return found ? readTests(found.tree, file, found.calls, facts) : tests.map(() => ({ steps: 'unparsed' }))
      }),
  }
}
