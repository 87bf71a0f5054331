import { count, formatPercent, KINDS } from '@test-overlap/core'
import type { Level } from '@test-overlap/core'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { ELEMENTS, formatNumber, formatSize } from '../../format.js'
import { useSteps } from '../../keyboard.js'
import { findingHref } from '../../links.js'
import { filterFindings } from '../../model/finding-filter.js'
import type { Match } from '../../model/finding-filter.js'
import { useModel } from '../../model/index.js'
import { testByKey } from '../../model/tests.js'
import { verdictOn } from '../../model/verdict.js'
import { KindLabel } from '../../parts/badges.js'
import { CopyButton } from '../../parts/copy.js'
import { Footprint } from '../../parts/footprint.js'
import { Keep } from '../../parts/keep.js'
import { NotFound } from '../../parts/not-found.js'
import { pageOf, ShortPaged } from '../../parts/pager.js'
import { TestList } from '../../parts/test-list.js'
import { hrefTo } from '../../route.js'
import type { Query, Route } from '../../route.js'
import { goUp } from '../../visits.js'
import { LoneFinding } from './lone.js'
import { Remedy } from './remedy.js'
import { SideBySide } from './side-by-side.js'
import { reasonToKeep, VerdictBox } from './verdict.js'

export function FindingView({ parts: [kind, ...keys], query }: Route): VNode {
  const { data, tests, findings } = useModel()
  const [first, second] = keys.map((key) => testByKey(tests, key))
  const lone = keys.length === 1 && first && findings.about(first).find((each) => each.kind === kind && !each.keeper)
  if (lone) {
    return (
      <>
        <Sequence match={{ finding: lone, candidate: first }} query={query} />
        <LoneFinding finding={lone} test={first} />
      </>
    )
  }
  const finding = first && second && first !== second ? findings.between(kind, first, second) : undefined
  if (!finding?.keeper) return <NotFound what="finding" list="findings" />
  const { keeper, candidates, counted } = finding
  const candidate = second === keeper ? first! : second!
  const match = { finding, candidate }
  const verdict = verdictOn(data, finding, candidate)
  return (
    <>
      <Sequence match={match} query={query} />
      <h1>
        <KindLabel finding={finding} /> {headlineOf(match, data.level)}
      </h1>
      <VerdictBox verdict={verdict} />
      {!counted.includes(candidate) && (
        <p class="note">B does not count as a duplicate: it is a row of a table in which not every row has a twin.</p>
      )}
      <SideBySide match={match} />
      <Remedy match={match} />
      <Keep test={candidate} name="B" suggestion={reasonToKeep(verdict)} />
      {candidates.length > 1 && (
        <section>
          <h2>
            {count(candidates.length, 'test')} run the same code as A <span class="faint">Choose one to compare.</span>
          </h2>
          <ShortPaged items={candidates} name="twins">
            {(page) => (
              <div class="card">
                <TestList
                  tests={page}
                  current={candidate}
                  hrefOf={(twin) => findingHref({ finding, candidate: twin }, query)}
                />
              </div>
            )}
          </ShortPaged>
        </section>
      )}
      <Footprint tests={[keeper, candidate]} />
    </>
  )
}

function headlineOf({ finding: { kind, keeper, ratio }, candidate }: Match, level: Level): string {
  const size = formatSize(candidate.size, level)
  const asOften = level === 'count' ? ', about as often' : ''
  switch (kind) {
    case 'copy':
      return 'A does and checks all that B does'
    case 'variant':
    case 'duplicate':
      return level === 'mutant'
        ? 'A and B run the same code and kill the same mutants'
        : `A and B run the same ${size}${asOften}`
    case 'subset':
      return level === 'mutant'
        ? 'A runs all that B runs, and kills all that B kills'
        : `A runs B's ${size}${asOften}, and ${formatNumber(keeper!.size - candidate.size)} more`
    case 'similar':
      return `A and B have ${formatPercent(ratio)} of their ${ELEMENTS[level].many} in common`
    case 'refuted':
      return 'A and B run the same code, but a mutant tells them apart'
    default:
      return kind === 'contains-old'
        ? 'B does and checks all that the older A does'
        : `B is a ${KINDS[kind].relation} A`
  }
}

/** The way back to the list that the finding was opened from, and on through it. */
function Sequence({ match, query }: { match: Match; query: Query }): VNode {
  const model = useModel()
  const matches = useMemo(() => filterFindings(model, query), [JSON.stringify(query)])
  const at = matches.findIndex(({ finding }) => finding === match.finding)
  const [previous, next] = at < 0 ? [] : [matches[at - 1], matches[at + 1]]
  useSteps((by) => {
    const to = by > 0 ? next : previous
    if (to) location.assign(findingHref(to, query))
  })
  return (
    <nav class="sequence" aria-label="Findings">
      <a href={hrefTo('findings', [], { ...query, page: pageOf(at) })} onClick={goUp}>
        Findings
      </a>
      <span class="faint">{at >= 0 && `${formatNumber(at + 1)} of ${formatNumber(matches.length)}`}</span>
      {previous && (
        <a class="button" rel="prev" href={findingHref(previous, query)}>
          Previous
        </a>
      )}
      {next && (
        <a class="button" rel="next" href={findingHref(next, query)}>
          Next
        </a>
      )}
      <CopyButton text={location.href.replace(/#.*/s, '') + findingHref(match)} label="Copy link" />
    </nav>
  )
}
