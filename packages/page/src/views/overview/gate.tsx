import { capitalize, count } from '@test-overlap/core'
import type { PageData } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { useModel } from '../../model/index.js'
import { Text } from '../../parts/text.js'
import { hrefTo } from '../../route.js'

export function GateCard(): VNode {
  const { data, tests } = useModel()
  const { active, passed, failures, baseline } = data.gate
  const named = tests.filter(({ failsGate }) => failsGate).length
  return (
    <section class="card padded">
      <h2>Gate</h2>
      <p class={`figure ${!active ? '' : passed ? 'passed' : 'failed'}`}>
        {!active ? 'Off' : passed ? 'Passed' : 'Failed'}
      </p>
      {!active && <p>{whyOff(data)}</p>}
      {active && passed && <p>The run is within every limit.</p>}
      {failures.map(({ message, remedies }) => (
        <p key={message}>
          <Text>{[`${capitalize(message)}.`, ...remedies].join(' ').replaceAll('`', '')}</Text>
        </p>
      ))}
      {named > 0 && (
        <p>
          <a href={hrefTo('tests', [], { only: 'gate' })}>See the {count(named, 'test')}</a>
        </p>
      )}
      {baseline && (
        <p>
          The baseline <Text>{baseline.name}</Text> holds {count(baseline.known, 'finding')} of this run
          {baseline.fixed ? `, and ${count(baseline.fixed, 'that is', 'that are')} fixed` : ''}.
        </p>
      )}
    </section>
  )
}

function whyOff({ run: { isLeaveOneOut, shard }, summary }: PageData): string {
  if (isLeaveOneOut) return 'A leave-one-out run has no pairs to gate on.'
  if (shard && shard.count > 1) return 'One shard does not gate.'
  return `Set a limit, such as ${summary.copies === null ? 'maxDuplicates' : 'maxCopies'}, or a baseline, to fail the build on overlap.`
}
