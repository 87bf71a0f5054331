import { count, isGateOn, OverlapError } from '@test-overlap/core'
import { checkNoveltyLayout, junitDriver } from '@test-overlap/drivers'
import { writeAtomically } from '@test-overlap/files'
import { ExitCode, formatOf } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { findNovel } from '@test-overlap/queries'
import { jsonText, printable } from '@test-overlap/report'
import { capture } from './driving.js'

/** Captures a Maven project's old tests and its new ones, and shows the new tests that no one old test contains. */
export async function showNovelty(
  options: Options & { root?: string; args: string[] },
  maven?: string,
): Promise<ExitCode> {
  const format = formatOf(options)
  if (isGateOn(options) || options.shard !== undefined || (format !== 'text' && format !== 'json')) {
    throw new OverlapError('--novelty has no gate or shards, and prints text or JSON.', { hint: 'Leave those out.' })
  }
  checkNoveltyLayout(options.root ?? '.')
  const old = await capture(junitDriver({ maven, tests: 'test.old' }), options)
  const added = await capture(junitDriver({ maven, tests: 'test.new' }), options)
  const { tests, setAside } = findNovel(old.run, added.run, { level: options.level === 'line' ? 'line' : 'block' })
  const lines = [
    `${count(tests.length, 'new test')} of ${added.run.tests.length} ${tests.length === 1 ? 'covers' : 'cover'} what no single old test does`,
    ...tests.map((id) => `  ${id}`),
    ...setAside.map(({ id, reason }) => `Set aside: ${id} (${reason})`),
  ]
  const text =
    format === 'json' ? jsonText({ count: tests.length, tests, setAside }) : `${lines.map(printable).join('\n')}\n`
  if (options.output === undefined) process.stdout.write(text)
  else writeAtomically(options.output, text)
  const problems = [...old.run.info.problems, ...added.run.info.problems]
  for (const problem of problems) process.stderr.write(`The data is incomplete: ${printable(problem)}.\n`)
  return old.testsPassed && added.testsPassed ? ExitCode.Fine : ExitCode.Failed
}
