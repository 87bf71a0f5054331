import { capitalize, count } from '@test-overlap/core'
import type { ComponentChildren, VNode } from 'preact'
import { formatNumber } from '../../format.js'
import { amountOf } from '../../model/counts.js'
import { useModel } from '../../model/index.js'
import { KIND_ORDER, PAGE_KINDS } from '../../model/kinds.js'
import type { Kind } from '../../model/kinds.js'
import { FindingList } from '../../parts/finding-list.js'
import { TestList } from '../../parts/test-list.js'
import { hrefTo } from '../../route.js'

const WEAKEST: Kind[] = ['refuted', 'subset', 'similar']
const TESTS_SHOWN = 8

export function TopFindings(): VNode {
  const model = useModel()
  const { data, findings } = model
  const lists = KIND_ORDER.flatMap((kind) => {
    const { many, meaning } = PAGE_KINDS[kind]
    const all = findings.ofKind(kind).filter(({ counted }) => counted.length > 0)
    const top = all.filter(({ isOutranked }) => !isOutranked).slice(0, WEAKEST.includes(kind) ? 3 : 5)
    const amount = amountOf(model, kind)
    // A row of duplicates stands for a group, so the amount does not tell whether all are here.
    const isCut = top.length < (kind === 'duplicate' ? all.length : amount)
    const href = hrefTo('findings', [], { kind })
    return top.length === 0 ? (
      []
    ) : (
      <Top
        key={kind}
        title={capitalize(many)}
        amount={amount}
        meaning={meaning(data)}
        href={href}
        shown={isCut ? top.length : amount}
        unit={kind === 'duplicate' ? 'group' : undefined}
      >
        <FindingList matches={top.map((finding) => ({ finding, candidate: finding.candidates[0] }))} />
      </Top>
    )
  })
  return <div>{lists.length > 0 ? lists : <TopTests />}</div>
}

/** What there is to say about a run with no pairs. */
function TopTests(): VNode {
  const { data, tests } = useModel()
  const removable = tests.filter((test) => test.isRemovable)
  const owners = tests.filter((test) => test.exclusiveLines > 0).sort((a, b) => b.exclusiveLines - a.exclusiveLines)
  const setAside = tests.filter((test) => test.setAside)
  const hrefOf = (only: string, sort?: string): string => hrefTo('tests', [], { only, sort })
  return (
    <>
      {!data.run.isLeaveOneOut && <h2>There are no duplicates, subsets or similar pairs</h2>}
      <Top
        title="Not in a quick run"
        amount={removable.length}
        meaning="cover nothing that the rest do not"
        href={hrefOf('removable')}
      >
        <TestList tests={removable.slice(0, TESTS_SHOWN)} />
      </Top>
      <Top
        title="Tests with exclusive lines"
        amount={owners.length}
        meaning="cover what no other test does"
        href={hrefOf('exclusive', '-exclusive')}
      >
        <TestList tests={owners.slice(0, TESTS_SHOWN)} remarkOn={(test) => count(test.exclusiveLines, 'line')} />
      </Top>
      <Top title="Set aside" amount={setAside.length} meaning="are not compared by coverage" href={hrefOf('set-aside')}>
        <TestList tests={setAside.slice(0, TESTS_SHOWN)} />
      </Top>
    </>
  )
}

interface TopProps {
  title: string
  amount: number
  meaning: string
  href: string
  /** How many rows are given, and what a row is where it is not one of those counted. */
  shown?: number
  unit?: string
  children: ComponentChildren
}

function Top({ title, amount, meaning, href, shown = TESTS_SHOWN, unit, children }: TopProps): VNode | null {
  return amount === 0 ? null : (
    <section>
      <h2>
        <a href={href}>
          {title}: {formatNumber(amount)}
        </a>{' '}
        <span class="faint">{meaning}</span>
      </h2>
      {shown < amount && <p class="cut">Showing {unit ? count(shown, unit) : `${shown} of ${formatNumber(amount)}`}</p>}
      <div class="card">{children}</div>
    </section>
  )
}
