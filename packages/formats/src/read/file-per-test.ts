import { AGGREGATE_TEST, OverlapError } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import type { WholeRun } from './hits.js'
import { LineRun } from './line-run.js'
import type { TestFiles } from './test-files.js'

const PER_TEST_ADVICE: Partial<Record<WholeRun['format'], string>> = {
  'coverage.py': 'run `pytest --cov --cov-context=test`, then `coverage json --show-contexts`',
  lcov: 'name each test in a TN: line (`lcov -t NAME`), or pass a folder with one file per test',
}

/** One report on its own: a single test, which nothing can be compared with. */
export function aggregateRun({ format, hits, name }: WholeRun, path: string): Run {
  if (hits.files.size === 0) {
    throw new OverlapError(`${path} is empty: it holds no tests and no lines.`, {
      hint: 'Check that the tests ran with coverage on.',
    })
  }
  const run = new LineRun(path)
  const id = name ?? AGGREGATE_TEST
  run.test({ id, blocks: run.linesOf(hits) })
  const advice = PER_TEST_ADVICE[format] ?? 'pass a folder with one such file per test'
  return run.build(format, [
    `This file does not tell tests apart, so it is one test, ${id}. For per-test data, ${advice}.`,
  ])
}

/** The names that tools give their reports. Such a file is named by its folder. */
const STOCK_NAME = /^(?:coverage(?:-final|\.cobertura)?|lcov|gcovr|cobertura(?:-coverage)?|jacoco(?:TestReport)?)$/

/** Collects reports that each hold one test. */
export class FilePerTest {
  readonly #run: LineRun
  readonly #testFiles: TestFiles
  readonly #reports: { parts: string[]; format: string; blocks: Uint32Array }[] = []

  constructor(label: string, testFiles: TestFiles) {
    this.#testFiles = testFiles
    this.#run = new LineRun(label)
  }

  /** `name` is the file's path, with forward slashes. */
  add(name: string, { format, hits }: WholeRun): void {
    const parts = name.replace(/\.(?:json|xml|info|lcov|dat|txt)$/i, '').split('/')
    this.#testFiles.guessAmong([...hits.files.keys()].map((file) => this.#run.pathOf(file)))
    this.#reports.push({ parts, format, blocks: this.#run.linesOf(hits, this.#testFiles) })
  }

  build(): Run {
    const tests = new Map<string, { format: string; blocks: Uint32Array }>()
    const formats = new Set<string>()
    const byFormat = this.#reports.toSorted((a, b) => a.format.localeCompare(b.format, 'en'))
    for (const { parts, format, blocks } of byFormat) {
      const id = testNameOf(parts)
      // A tool may write one test's coverage in several formats. Reading two would make it its own duplicate.
      if (tests.has(id) && tests.get(id)!.format !== format) continue
      tests.set(id, { format, blocks: Uint32Array.from([...(tests.get(id)?.blocks ?? []), ...blocks]) })
      if (blocks.length > 0) formats.add(format)
    }
    // A report of the whole suite, left beside the others, would contain every test and make it look removable.
    const hadTotal = tests.size > 1 && tests.delete(AGGREGATE_TEST)
    for (const [id, { blocks }] of tests) this.#run.test({ id, blocks })
    const tool = [...formats].join('+') || byFormat[0].format
    return this.#run.build(tool, [
      ...(hadTotal ? ["A report with a tool's stock name was left out, since it seems to be of the whole suite."] : []),
      ...(formats.size > 1 ? [`The files are of several formats (${tool}), which may count lines differently.`] : []),
      ...(tests.size === 1 ? ['These files hold one test, so there is nothing to compare. Write one per test.'] : []),
      ...this.#testFiles.notes(),
    ])
  }
}

function testNameOf(parts: readonly string[]): string {
  const last = parts.findLastIndex((part) => !STOCK_NAME.test(part))
  return last < 0 ? AGGREGATE_TEST : parts.slice(0, last + 1).join('/')
}
