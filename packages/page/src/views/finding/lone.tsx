import type { VNode } from 'preact'
import type { Finding } from '../../model/findings.js'
import { useModel } from '../../model/index.js'
import type { Test } from '../../model/tests.js'
import { verdictOn } from '../../model/verdict.js'
import { KindLabel } from '../../parts/badges.js'
import { Keep } from '../../parts/keep.js'
import { TestFacts } from '../../parts/test-facts.js'
import { TestSource } from '../../parts/test-source.js'
import { Place, TestName, Text } from '../../parts/text.js'
import { Remedy } from './remedy.js'
import { VerdictBox } from './verdict.js'

/** A finding about one test alone. */
export function LoneFinding({ finding, test }: { finding: Finding; test: Test }): VNode {
  const { data } = useModel()
  return (
    <>
      <h1>
        <KindLabel finding={finding} /> <TestName test={test} />
      </h1>
      <VerdictBox verdict={verdictOn(data, finding, test)} />
      <p>
        <Place test={test} />
        {finding.place && <Text>{`, shown by ${finding.place.file}:${finding.place.line}`}</Text>}
      </p>
      <TestFacts test={test} />
      <div class="card">
        <TestSource test={test} />
      </div>
      <Remedy match={{ finding, candidate: test }} />
      <Keep test={test} name="this test" />
    </>
  )
}
