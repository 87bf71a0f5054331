import { count, findTest, isOneOfSeveralShards, someOf } from '@test-overlap/core'
import { formatLines, printable } from '@test-overlap/report'
import type { AffectedTests } from '../affected.js'
import type { RunnerArguments } from '../arguments/index.js'
import { rows, section, testRow } from './listing.js'
import type { Listing } from './listing.js'

const IGNORE_ADVICE = 'If no test depends on such a file, pass it to --ignore.'

export function affectedText(found: AffectedTests, listing: Listing): string[] {
  const { tests, failing, reasons, unknown, ignored, runner } = found
  const { bold, dim } = listing.colors
  if (found.files === 0) return [bold('Nothing changed, so no test is affected.')]
  const change = `${count(found.lines, 'changed line')} of code in ${count(found.files, 'file')}`
  const share = `${tests.length.toLocaleString('en')} of ${count(listing.run.tests.length, 'test')}`
  const withTests = new Set(tests.map((id) => findTest(listing.run, id)!.file))
  const isWhole = listing.run.info.partial.length === 0 && !isOneOfSeveralShards({ run: listing.run.info })
  const all = { ...listing, limit: 0 }
  return [
    bold(`${share} ${tests.length === 1 ? 'is' : 'are'} affected by ${change}`),
    ...reasons
      .filter((reason) => reason.tests.length > 0 || reason.kind !== 'unknown-file')
      .flatMap(({ detail, detailForOne = detail, tests: ids }) => [
        '',
        `${bold(ids.length > 0 ? count(ids.length, 'test') : 'Every test')}: ${printable(ids.length === 1 ? detailForOne : detail)}`,
        ...rows(ids, listing, (id) => testRow(id, listing)),
      ]),
    ...section(
      'Test files that the run did not see',
      found.testFiles.filter((file) => !withTests.has(file)),
      all,
      printable,
    ),
    ...section('Failed in the run', failing, listing, printable),
    ...section(
      isWhole ? 'Changed lines that no test runs' : 'Changed lines that no test of this partial run runs',
      Object.entries(found.uncovered),
      all,
      ([file, lines]) => formatLines({ [file]: lines }),
    ),
    ...section('Unknown to the run, so every test is affected', unknown, all, printable),
    ...(unknown.length > 0 ? [dim(`  ${IGNORE_ADVICE}`)] : []),
    ...section('Unknown to the run, and taken to affect no test', ignored, all, printable),
    ...(runner?.selects === 'affected' || runner?.selects === 'more'
      ? [
          '',
          dim(
            `To run just these, add --args and pass what it prints to: ${runner.command.replace('TEST_BINARY', 'the test binary')}`,
          ),
        ]
      : []),
  ]
}

/** What a line of arguments cannot say for itself. */
export function aboutArguments(
  { reasons, unknown, ignored, everything }: AffectedTests,
  runner: RunnerArguments,
): string[] {
  const sweeping = reasons.findLast(({ kind }) => kind === 'shared-code' || kind === 'stale')
  const why =
    unknown.length > 0
      ? `the run does not know ${someOf(unknown, 10)}. ${IGNORE_ADVICE}`
      : `${everything ? (sweeping?.detail ?? 'the run lacks some tests') : 'the tests do not fit on a command line'}.`
  const message = {
    affected: [],
    more: ['The names do not fit on a command line, so these arguments select whole files or classes.'],
    everything: [`There are no arguments, so every test will run: ${why}`],
    nothing: ['No test is affected, so these arguments select none.'],
  }[runner.selects]
  return [...(ignored.length > 0 ? [`Taken to affect no test: ${someOf(ignored, 10)}.`] : []), ...message]
}
