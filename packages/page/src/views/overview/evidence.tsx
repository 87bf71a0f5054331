import { count, LEVELS } from '@test-overlap/core'
import type { Level } from '@test-overlap/core'
import type { VNode } from 'preact'
import { formatNumber } from '../../format.js'
import { useModel } from '../../model/index.js'
import { canVerify } from '../../model/verdict.js'
import { InlineCommand } from '../../parts/command.js'
import { hrefTo } from '../../route.js'

const STRENGTHS: Record<Level, { name: string; meaning: string }> = {
  line: { name: 'Weak', meaning: 'Compared by lines. Tests with the same lines can take different branches.' },
  block: { name: 'Fair', meaning: 'Compared by statements and branches, which say nothing of assertions.' },
  count: { name: 'Better', meaning: 'Compared by blocks and how often each ran, which say nothing of assertions.' },
  mutant: {
    name: 'Best',
    meaning: 'Compared by blocks and by the mutants that each test kills, which are not every fault.',
  },
}

export function EvidenceCard(): VNode {
  const { data } = useModel()
  const { name, meaning } = STRENGTHS[data.level]
  const mutants = data.mutation?.summary
  return (
    <section class="card padded">
      <h2>Evidence from coverage</h2>
      <p class="figure">
        {name}
        <span class="ladder" aria-hidden="true">
          {LEVELS.map((level, step) => (
            <span key={level} class={step <= LEVELS.indexOf(data.level) ? 'reached' : undefined} />
          ))}
        </span>
      </p>
      <p>
        {data.run.isLeaveOneOut ? 'The suite ran once without each test, to see which lines vanish.' : meaning}{' '}
        {canVerify(data) && (
          <>
            To tell more tests apart with mutants, run <InlineCommand>verify</InlineCommand>.
          </>
        )}
      </p>
      {mutants && (
        <p>
          {formatNumber(mutants.killed)} of {count(mutants.replayed, 'mutant')} killed
          {mutants.leftOut > 0 && `, and ${formatNumber(mutants.leftOut)} left out`}.{' '}
          {mutants.killNothing.length > 0 && (
            <a href={hrefTo('tests', [], { only: 'kills-nothing' })}>
              {count(mutants.killNothing.length, 'test kills', 'tests kill')} nothing.
            </a>
          )}
        </p>
      )}
    </section>
  )
}
