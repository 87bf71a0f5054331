import { capitalize, formatPercent, KINDS } from '@test-overlap/core'
import type { VNode } from 'preact'
import type { Finding } from '../model/findings.js'
import { PAGE_KINDS } from '../model/kinds.js'
import type { Test } from '../model/tests.js'
import { Text } from './text.js'

export function KindLabel({ finding: { kind, ratio, counted } }: { finding: Finding }): VNode {
  return (
    <span class={`kind ${kind}`}>
      <span class="kind-name">
        {counted.length === 0 ? 'Table row' : kind === 'similar' ? 'Similar' : capitalize(PAGE_KINDS[kind].one)}
      </span>
      {(kind === 'subset' || kind === 'similar') && ` ${formatPercent(ratio)}`}
    </span>
  )
}

/** The two tests of a finding are A and B, each with its own colour, wherever they are shown. */
export function Side({ side }: { side: number }): VNode {
  return <span class={`side side-${side}`}>{'AB'[side]}</span>
}

export function TestStatus({ test }: { test: Test }): VNode {
  const { setAside, kept, strongest, isRemovable, failsGate, killsNothing, isChanged } = test
  return (
    <span class="status">
      {isChanged && <span class="badge">New or edited</span>}
      {failsGate && <span class="badge against">Fails the gate</span>}
      {strongest && KINDS[strongest].basis === 'text' && (
        <span class="badge caution">{capitalize(KINDS[strongest].one)}</span>
      )}
      {isRemovable && <span class="badge">Not in a quick run</span>}
      {killsNothing && <span class="badge">Kills nothing</span>}
      {setAside && <Reason label="Set aside" detail={setAside.detail} />}
      {kept !== undefined && <Reason label="Kept" detail={kept} />}
    </span>
  )
}

function Reason({ label, detail }: { label: string; detail: string }): VNode {
  return (
    <>
      <span class="badge">{label}</span>
      <span class="faint">
        <Text>{detail}</Text>
      </span>
    </>
  )
}
