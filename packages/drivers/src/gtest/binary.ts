import { mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { TestStatus } from '@test-overlap/core'
import type { DriverContext, Outcome } from '../contract.js'
import { describeEnding } from '../engine/launcher.js'
import { readJson, remove } from '../engine/workspace.js'
import type { Target } from './target.js'

export interface Listed {
  name: string
  /** As the compiler was given it. */
  file?: string
  line?: number
}

export interface Execution {
  outcome: Outcome
  /** Where the counters are. */
  prefix: string
  /** Null when the process ended before GoogleTest did. */
  results: Map<string, { status: TestStatus; durationMs: number }> | null
}

interface Report {
  testsuites: {
    name: string
    testsuite: (Listed & { status?: string; result?: string; time?: string; failures?: unknown[] })[]
  }[]
}

// Each of these can make a binary run other tests than it was asked to, or hide which one is running.
export const CLEARED = ['FILTER', 'TOTAL_SHARDS', 'SHARD_INDEX', 'REPEAT', 'SHUFFLE', 'FAIL_FAST', 'BRIEF'].map(
  (name) => `GTEST_${name}`,
)
const LONGEST_ARGUMENT = 7000

export function runningTestIn(stdout: string): string | null {
  const last = stdout.match(/\[(?: RUN {6}| {7}OK | {2}FAILED {2}| {2}SKIPPED )\] [^\s,]+/g)?.at(-1)
  return last?.startsWith('[ RUN') ? last.split(' ').at(-1)! : null
}

async function start(
  target: Target,
  flags: string[],
  dir: string,
  context: DriverContext,
): Promise<Pick<Execution, 'outcome' | 'prefix'> & { report?: Report }> {
  const [prefix, output] = [join(dir, 'counters'), join(dir, 'report.json')]
  const cleared = Object.fromEntries(CLEARED.map((name) => [name, undefined]))
  const args = context.args.filter((arg) => !/^--gtest_(?:filter|output)=/.test(arg))
  const outcome = await context.exec(
    [
      ...target.launcher,
      target.binary,
      ...target.args,
      ...args,
      ...flags,
      '--gtest_color=no',
      `--gtest_output=json:${output}`,
    ],
    {
      cwd: target.cwd,
      env: { ...target.env, ...cleared, GCOV_PREFIX: prefix, GCOV_PREFIX_STRIP: undefined },
      timed: true,
      runningTest: (stdout) =>
        stdout()
          .match(/\[ RUN {6}\] \S+/g)
          ?.at(-1) ?? '',
    },
  )
  return { outcome, prefix, report: readJson<Report>(output) }
}

function testsIn({ testsuites }: Report): Report['testsuites'][number]['testsuite'] {
  return testsuites.flatMap((suite) => suite.testsuite.map((test) => ({ ...test, name: `${suite.name}.${test.name}` })))
}

/** Null where a launcher does not pass GoogleTest's flags on. */
export async function listTests(target: Target, context: DriverContext): Promise<Listed[] | null> {
  const dir = mkdtempSync(join(context.workDir, 'list-'))
  const { outcome, report } = await start(target, ['--gtest_list_tests'], dir, context)
  remove(dir)
  if (outcome.code === 0 && report?.testsuites) return testsIn(report)
  if (target.launcher.length > 0) return null
  throw context.failure(outcome, {
    message: `${target.binary} did not list its tests: it ${describeEnding(outcome)}.`,
    hint: 'It must be a GoogleTest binary, version 1.8.1 or later, that runs here.',
  })
}

/** Runs exactly these tests, in one process. */
export async function execute(
  target: Target,
  names: readonly string[],
  dir: string,
  context: DriverContext,
): Promise<Execution> {
  let flag = `--gtest_filter=${names.map((name) => name.replace(/[-:*]/g, '?')).join(':') || '-*'}`
  if (flag.length > LONGEST_ARGUMENT) {
    writeFileSync(join(dir, 'flags'), `${flag}\n`)
    flag = `--gtest_flagfile=${join(dir, 'flags')}`
  }
  const { outcome, prefix, report } = await start(target, [flag], dir, context)
  if (!report || outcome.timedOut) return { outcome, prefix, results: null }
  const results: Execution['results'] = new Map()
  for (const { name, status, result, time = '0', failures } of testsIn(report)) {
    if (status !== 'RUN' || name.startsWith('NonTestSuiteFailure.')) continue
    const verdict = failures?.length ? 'failed' : result === 'SKIPPED' ? 'skipped' : 'passed'
    results.set(name, { status: verdict, durationMs: Number.parseFloat(time) * 1000 })
  }
  // GoogleTest exits 0 when a filter matches nothing.
  if (results.size === names.length && names.every((name) => results.has(name))) return { outcome, prefix, results }
  throw context.failure(outcome, {
    message: `${target.binary} was asked for ${names.length} of its tests, and ran ${results.size}.`,
    hint: 'Its main() must leave the filter and sharding to --gtest_filter, and test names must not vary.',
  })
}
