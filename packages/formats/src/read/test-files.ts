import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { count, someOf } from '@test-overlap/core'

/** The user's word on a file, from `include` and `exclude`. Undefined where they say nothing. */
export type IsSource = (path: string) => boolean | undefined

/** The ways to name a test file. The group is the name of what it tests. */
const TEST_NAMES = [
  /^test_(.+)\.\w+$/,
  /^(.+)[._](?:test|spec|unittest)\.\w+$/,
  /^(.+?)Tests?\.(?:java|kt|groovy|scala|cs|php|swift)$/,
  /^(tests)\.py$/,
]
const SURE_NAME = /\.(?:test|spec)\.[cm]?[jt]sx?$|(?:^|\/)tests\.py$|^test_[^/]*\.py$/
const TEST_FOLDER = /(?:^|\/)(?:tests?|specs?|__tests__)\//
const DECLARES_TEST =
  /\b(?:def|func|fn|function|void|sub) +test|\bTEST\w*\s*\(|@\w*Test\b|\[(?:Test|Fact|Theory)|\b(?:it|test|describe)\b[ (.]+["'`]/i

const subjectOf = (path: string): string | undefined =>
  TEST_NAMES.map((pattern) => pattern.exec(posix.basename(path))?.[1]).find(Boolean)

export const looksLikeTestFile = (path: string): boolean => subjectOf(path) !== undefined
export const isInTestFolder = (path: string): boolean => !/^(?:\w:)?\//.test(path) && TEST_FOLDER.test(path)

/**
 * Tells test files from the code under test. A test that covers its own body looks unlike every other, so such lines
 * must go. But without a source file's lines, tests that differ would look alike, so a name alone is not enough.
 */
export class TestFiles {
  readonly #isSource: IsSource
  readonly #leftOut = new Set<string>()
  readonly #doubtful = new Set<string>()
  readonly #judged = new Set<string>()

  constructor(isSource: IsSource = () => undefined) {
    this.#isSource = isSource
  }

  has(path: string): boolean {
    return this.#leftOut.has(path)
  }

  /** The tool that ran the tests says that this file holds some. */
  add(path: string): void {
    this.#judged.add(path)
    this.#leftOut.add(path)
  }

  /** There are signs of tests in this file. Unless they are sure, it stays, and the report names it. */
  suspect(path: string, isSure: () => boolean): void {
    if (this.#judged.has(path)) return
    this.#judged.add(path)
    const isSource = this.#isSource(path)
    if (isSource === true) return
    if (isSource === false || isSure()) this.#leftOut.add(path)
    else this.#doubtful.add(path)
  }

  /** For a report that does not say where its tests are. `paths` are all of its files. */
  guessAmong(paths: readonly string[]): void {
    let stems: Set<string> | undefined
    for (const path of paths.filter(looksLikeTestFile)) {
      this.suspect(path, () => {
        if (isInTestFolder(path) || SURE_NAME.test(path)) return true
        stems ??= new Set(paths.map((each) => posix.parse(each).name))
        return declaresTests(path) ?? stems.has(subjectOf(path)!)
      })
    }
  }

  notes(): string[] {
    const leftOut =
      this.#leftOut.size > 0 ? [`The lines of ${count(this.#leftOut.size, 'test file')} are left out.`] : []
    return [...leftOut, ...this.warnings()]
  }

  warnings(): string[] {
    if (this.#doubtful.size === 0) return []
    return [
      `The lines of ${someOf([...this.#doubtful].sort())} are compared, though they may be those of tests, which ` +
        'would hide duplicates. List test files under the exclude option, and source files under include.',
    ]
  }
}

/** Null for a file that is not at hand. */
function declaresTests(path: string): boolean | null {
  try {
    return DECLARES_TEST.test(readFileSync(path, 'latin1'))
  } catch {
    return null
  }
}
