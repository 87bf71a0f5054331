import {
  AGGREGATE_TEST,
  count,
  isOneOfSeveralShards,
  OverlapError,
  toBaseline,
  toHistoryEntry,
} from '@test-overlap/core'
import type { Analysis } from '@test-overlap/core'
import { appendHistory } from '@test-overlap/formats'
import { Baselines, describeBaseline } from './baselines.js'
import { DEFAULT_HISTORY_FILE, shownPath } from './options/index.js'
import type { Options } from './options/index.js'

/** Saves the baseline that the options ask for, and says what was done. */
export function recordBaseline(findings: Analysis, hasGatePassed: boolean, options: Options): string | undefined {
  const { saveBaseline: reference, baseline: gatedOn, countTableRows = false } = options
  if (reference === undefined) return undefined
  const baselines = new Baselines(options)
  const path = baselines.pathOf(reference)
  const refuse = (cause: string, hint: string): OverlapError =>
    new OverlapError(`The baseline ${path} was not saved: ${cause}.`, { hint })

  const gap = gapIn(findings)
  if (gap) throw refuse(gap, 'Save it from a run of the whole suite, or from all of its shards together.')
  const failures = failuresIn(findings)
  if (failures && baselines.has(reference)) {
    throw refuse(`${failures}, and their findings would be lost`, 'Fix them, or delete the baseline first.')
  }
  // Otherwise a second try would pass.
  if (!hasGatePassed && gatedOn !== undefined && baselines.pathOf(gatedOn) === path) {
    return `Left ${path} as it was, since the gate failed. To accept the new findings, use --save-baseline alone.`
  }
  const baseline = toBaseline(findings, countTableRows)
  if (!baselines.write(reference, baseline)) return `The baseline ${path} is up to date.`
  const caveat = failures ? ` It is incomplete, since ${failures}.` : ''
  return `Saved the baseline ${path}: ${describeBaseline(baseline)}. Commit it.${caveat}`
}

/** Adds the run to the history if the options ask for that, and says what was done. */
export function recordHistory(findings: Analysis, options: Options): string | undefined {
  if (!options.saveHistory) return undefined
  const path = historyPath(options)
  const gap = gapIn(findings) ?? failuresIn(findings)
  if (gap) return `The run was not added to ${path}: ${gap}.`
  const entry = toHistoryEntry(findings, options.countTableRows ?? false, new Date())
  appendHistory(path, entry)
  return `Added the run, with a score of ${entry.score}, to ${path}.`
}

export function historyPath({ historyFile = DEFAULT_HISTORY_FILE }: Options): string {
  return shownPath(historyFile)
}

/** Why the findings may be fewer than the whole suite's. */
function gapIn({ run, summary, tests }: Analysis): string | undefined {
  if (isOneOfSeveralShards({ run })) return `this is shard ${run.shard!.index}/${run.shard!.count}, a partial run`
  if (run.partial.length > 0) return `this is a partial run (${run.partial[0]})`
  if (run.problems.length > 0) return `the data is incomplete (${run.problems[0]})`
  if (summary.tests === summary.setAside) return 'every test is set aside'
  return summary.tests === 1 && tests[0].id === AGGREGATE_TEST ? 'the input does not tell tests apart' : undefined
}

function failuresIn({ tests }: Analysis): string | undefined {
  const failed = tests.filter(({ status }) => status === 'failed').length
  return failed > 0 ? `${count(failed, 'test')} failed` : undefined
}
