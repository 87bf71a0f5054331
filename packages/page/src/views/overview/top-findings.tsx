import { count } from '@test-overlap/core'
import { COPY_MEANING, formatPercent, VARIANT_MEANING } from '@test-overlap/report/portable'
import type { ComponentChildren, VNode } from 'preact'
import { formatNumber } from '../../format.js'
import { KINDS } from '../../model/findings.js'
import type { Finding, Kind } from '../../model/findings.js'
import { useModel } from '../../model/index.js'
import { KIND_NAMES } from '../../parts/badges.js'
import { FindingList } from '../../parts/finding-list.js'
import { TestList } from '../../parts/test-list.js'
import { hrefTo } from '../../route.js'

const SHOWN: Record<Kind, number> = { copy: 5, variant: 5, duplicate: 5, subset: 3, similar: 3, refuted: 3 }
const PAIRS_CONSIDERED = 50
const TESTS_SHOWN = 8

export function TopFindings(): VNode {
  const { data, findings } = useModel()
  const { summary, threshold, refuted } = data
  const kinds: Record<Kind, [amount: number, meaning: string]> = {
    copy: [data.copies.length, `can be deleted: ${COPY_MEANING}`],
    variant: [data.variants.length, VARIANT_MEANING],
    duplicate: [summary.duplicates, 'run exactly the same code as another test'],
    subset: [summary.subsets, 'run only code that one other test runs too'],
    similar: [summary.similarPairs, `have ${formatPercent(threshold)} or more in common`],
    refuted: [refuted.length, 'run the same code, but a mutant tells them apart'],
  }
  const lists = KINDS.flatMap((kind) => {
    const all = findings.all.filter((finding) => finding.kind === kind && finding.counted.length > 0)
    // The most similar pairs are often the subsets that are listed just above them.
    const isSubset = ({ keeper, candidates }: Finding): boolean => !!findings.between('subset', keeper, candidates[0])
    const top = kind === 'similar' ? all.slice(0, PAIRS_CONSIDERED).sort((a, b) => +isSubset(a) - +isSubset(b)) : all
    const matches = top.slice(0, SHOWN[kind]).map((finding) => ({ finding, candidate: finding.candidates[0] }))
    const [amount, meaning] = kinds[kind]
    const href = hrefTo('findings', [], { kind })
    return matches.length === 0 ? (
      []
    ) : (
      <Top key={kind} title={KIND_NAMES[kind].many} amount={amount} meaning={meaning} href={href}>
        <FindingList matches={matches} />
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
      <Top title="Set aside" amount={setAside.length} meaning="are in no finding" href={hrefOf('set-aside')}>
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
  children: ComponentChildren
}

function Top({ title, amount, meaning, href, children }: TopProps): VNode | null {
  return amount === 0 ? null : (
    <section>
      <h2>
        <a href={href}>
          {title}: {formatNumber(amount)}
        </a>{' '}
        <span class="faint">{meaning}</span>
      </h2>
      <div class="card">{children}</div>
    </section>
  )
}
