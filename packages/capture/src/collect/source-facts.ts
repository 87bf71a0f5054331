import { readTests } from '@test-overlap/behaviour'
import type { TestReading } from '@test-overlap/behaviour'
import { cacheKey, readCached, writeCached } from '@test-overlap/files'
import { TestSource } from '@test-overlap/syntax'
import type { DeclarationFacts, Position } from '@test-overlap/syntax'

export interface Places {
  /** Where in the test file it was declared. */
  place: Position | null
  /** Where the suites and calls around the declaration are. */
  outerPlaces: Position[]
}

export interface SourceFacts {
  hasFocus: boolean
  /** In the order given. */
  tests: { declaration: DeclarationFacts | null; keep: string | null }[]
  readings: TestReading[]
}

/** What a test file's text says of the tests at these places. With a warm cache, no parser is loaded. `file` is project-relative. */
export function sourceFacts(text: string, file: string, tests: readonly Places[], cacheDir: string): SourceFacts {
  const key = cacheKey('facts', file, text, JSON.stringify(tests.map((test) => [test.place, test.outerPlaces])))
  const cached = readCached<SourceFacts>(cacheDir, key)
  if (cached) return cached
  const source = new TestSource(text, file)
  const facts = {
    hasFocus: source.hasFocus,
    tests: tests.map(({ place, outerPlaces }) => ({
      declaration: place && source.declarationAt(place),
      keep: source.keepReason([...(place ? [place] : []), ...outerPlaces]),
    })),
    readings: readTests(
      source,
      file,
      tests.map(({ place }) => place),
    ),
  }
  writeCached(cacheDir, key, facts)
  return facts
}
