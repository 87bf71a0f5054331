import type { VNode } from 'preact'
import { useModel } from '../../model/index.js'
import { EvidenceCard } from './evidence.js'
import { GateCard } from './gate.js'
import { OverlapMap } from './map.js'
import { ScoreCard } from './score.js'
import { Tally } from './tally.js'
import { ToDo } from './to-do.js'
import { TopFindings } from './top-findings.js'

export function Overview(): VNode {
  if (useModel().tests.length === 0) {
    return (
      <>
        <h1>This run has no tests</h1>
        <p>Check the filter or the shard that the runner was given, and run the tests again.</p>
        <GateCard />
      </>
    )
  }
  return (
    <>
      <ToDo />
      <Tally />
      <div class="cards">
        <EvidenceCard />
        <GateCard />
        <ScoreCard />
      </div>
      <div class="columns">
        <TopFindings />
        <OverlapMap />
      </div>
    </>
  )
}
