/** What an input may hold. Each is far above real use, and docs/formats.md states them. */
export const LIMITS = {
  /** Just under the longest string that V8 can make. */
  fileBytes: 500 * 2 ** 20,
  nesting: 200,
  tests: 1_000_000,
  lineNumber: 2 ** 31 - 1,
  linesInRange: 1_000_000,
  distinctLines: 10_000_000,
  linesOverAllTests: 250_000_000,
}
