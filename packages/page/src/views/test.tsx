import { count } from '@test-overlap/core'
import type { VNode } from 'preact'
import { ELEMENTS } from '../format.js'
import { useModel } from '../model/index.js'
import { testByKey } from '../model/tests.js'
import type { Test } from '../model/tests.js'
import { killsOf } from '../model/verdict.js'
import { FindingList } from '../parts/finding-list.js'
import { Footprint } from '../parts/footprint.js'
import { Keep } from '../parts/keep.js'
import { NotFound } from '../parts/not-found.js'
import { ShortPaged } from '../parts/pager.js'
import { TestFacts } from '../parts/test-facts.js'
import { TestSource } from '../parts/test-source.js'
import { Place, TestName, Text } from '../parts/text.js'
import type { Route } from '../route.js'

export function TestView({ parts: [key] }: Route): VNode {
  const { data, tests, findings } = useModel()
  const test = testByKey(tests, key)
  if (!test) return <NotFound what="test" list="tests" />
  const matches = findings
    .about(test)
    .map((finding) => ({ finding, candidate: finding.keeper === test ? finding.candidates[0] : test }))
  return (
    <>
      <h1>
        <TestName test={test} />
      </h1>
      <Place test={test} />
      <TestFacts test={test} />
      <KillCount test={test} />
      {test.isRemovable && (
        <p>
          A quick run could leave this test out, with the others so marked, and lose no {ELEMENTS[data.level].any}. That
          is no reason to delete it.
        </p>
      )}
      <div class="card">
        <TestSource test={test} />
      </div>
      {(test.isRemovable || matches.length > 0) && <Keep test={test} name="this test" />}
      {matches.length > 0 && (
        <section>
          <h2>Its findings</h2>
          <ShortPaged items={matches} name="findings" size={5}>
            {(page) => (
              <div class="card">
                <FindingList matches={page} />
              </div>
            )}
          </ShortPaged>
        </section>
      )}
      {test.blocks !== '' && <Footprint tests={[test]} />}
    </>
  )
}

function KillCount({ test }: { test: Test }): VNode | null {
  const kills = killsOf(test)
  if (typeof test.kills === 'string' && test.setAside === undefined) {
    return (
      <p>
        Mutants were not tried: <Text>{test.kills}</Text>.
      </p>
    )
  }
  if (!kills) return null
  const { killed, timedOut, unsure } = kills
  return (
    <p>
      It kills {count(killed.size, 'mutant')}
      {timedOut.size > 0 && `, and hangs on ${timedOut.size}`}.
      {unsure.size > 0 && ` Its outcome is not known for ${unsure.size}.`}
    </p>
  )
}
