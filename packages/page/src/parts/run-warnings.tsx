import { count } from '@test-overlap/core'
import type { VNode } from 'preact'
import { useModel } from '../model/index.js'
import { Text } from './text.js'

const MOST_REASONS = 5

/** What limits every finding of the run, and so is above every view. */
export function RunWarnings(): VNode | null {
  const { run, change, testFiles, sources } = useModel().data
  const { problems, partial, notes, shard } = run
  const changed = [...testFiles, ...sources].flatMap(({ path, content }) =>
    'absence' in content && content.absence === 'changed' ? [path] : [],
  )
  const warnings = [
    problems.length > 0 && `The data is incomplete: ${some(problems)}.`,
    // A report on a change says instead which of its tests did not run.
    !change && partial.length > 0 && `This is a partial run, so it may miss overlap: ${some(partial)}.`,
    shard &&
      shard.count > 1 &&
      `This is shard ${shard.index}/${shard.count}. Analyze all shards together for the rest.`,
    run.isLeaveOneOut && 'Leave-one-out mode cannot give duplicates, subsets or similar pairs; --mode isolated can.',
    changed.length > 0 &&
      `${count(changed.length, 'file has', 'files have')} changed since the run, so the text is left out: ${some(changed)}. Run the tests again.`,
    ...notes,
  ].filter((warning) => typeof warning === 'string')
  return warnings.length === 0 ? null : (
    <ul class={problems.length > 0 ? 'warnings grave' : 'warnings'}>
      {warnings.map((warning) => (
        <li key={warning}>
          <Text>{warning}</Text>
        </li>
      ))}
    </ul>
  )
}

function some(items: readonly string[]): string {
  const rest = items.length - MOST_REASONS
  return items.slice(0, MOST_REASONS).join('; ') + (rest > 0 ? `; and ${rest} more` : '')
}
