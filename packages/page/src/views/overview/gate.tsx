import { capitalize, count, editObstacleOf } from '@test-overlap/core'
import type { VNode } from 'preact'
import { useModel } from '../../model/index.js'
import { InlineCommand } from '../../parts/command.js'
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
      {!active && <WhyOff />}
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

function WhyOff(): VNode {
  const { run, summary } = useModel().data
  if (run.isLeaveOneOut) return <p>A leave-one-out run has no pairs to gate on.</p>
  if (run.shard && run.shard.count > 1) return <p>One shard does not gate.</p>
  const limit = `a limit, such as ${summary.copies === null ? 'maxDuplicates' : 'maxCopies'}, or a baseline`
  // `check` starts only Vitest and Jest.
  if (editObstacleOf(run) === 'not-captured') return <p>Set {limit}, to fail the build on overlap.</p>
  return (
    <p>
      To fail a change that adds a copy or a hollow test, run <InlineCommand>check</InlineCommand> in CI. To gate the
      whole suite, set {limit}.
    </p>
  )
}
