import { capitalize, count } from '@test-overlap/core'
import { describeOutranked } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { formatNumber } from '../format.js'
import { amountOf, countKind } from '../model/counts.js'
import { filterFindings } from '../model/finding-filter.js'
import { useModel } from '../model/index.js'
import type { Model } from '../model/index.js'
import { KIND_ORDER, PAGE_KINDS } from '../model/kinds.js'
import type { Kind } from '../model/kinds.js'
import { keyOf } from '../model/tests.js'
import { Choice, Filters } from '../parts/filters.js'
import { FindingList } from '../parts/finding-list.js'
import { Paged } from '../parts/pager.js'
import { Text } from '../parts/text.js'
import type { Query, Route } from '../route.js'
import { refine } from '../visits.js'

export function FindingsView({ query }: Route): VNode {
  const model = useModel()
  const { data, findings } = model
  const { page, ...filter } = query
  const matches = useMemo(() => filterFindings(model, filter), [JSON.stringify(filter)])
  const kinds = KIND_ORDER.filter((kind) => kind === query.kind || findings.ofKind(kind).length > 0)
  const conditions: [string, string][] = [
    ['', 'Any test'],
    ['removable', 'Not in a quick run'],
  ]
  if (data.folds.length > 0) conditions.push(['folds', 'Folds into a table'])
  if (data.summary.copies === null) conditions.push(['copied', 'Same text'])
  if (data.gate.baseline) conditions.push(['new', 'Not in the baseline'])
  const chosen = kinds.find((kind) => kind === query.kind)
  return (
    <>
      <h1>Findings</h1>
      <Filters
        query={query}
        label="Search by name, file or file:line"
        result={describeResult(model, matches.length, chosen, filter)}
      >
        <Choice
          query={query}
          name="kind"
          label="Kind"
          choices={[
            ['', 'Every kind'],
            ...kinds.map((kind): [string, string] => [
              kind,
              `${capitalize(PAGE_KINDS[kind].many)} (${formatNumber(amountOf(model, kind))})`,
            ]),
          ]}
        />
        <Choice query={query} name="only" label="Condition" choices={conditions} />
      </Filters>
      {(query.from || query.to) && <AreaFilter query={query} />}
      {omissionsOf(model, chosen).map((text) => (
        <p key={text} class="cut">
          {text}
        </p>
      ))}
      <Paged items={matches} name="findings" page={page}>
        {(shown) => (
          <div class="card">
            <FindingList matches={shown} query={filter} />
          </div>
        )}
      </Paged>
    </>
  )
}

function describeResult(model: Model, matches: number, kind: Kind | undefined, { q, only, from, to }: Query): string {
  if (!kind) return count(matches, 'finding')
  const amount = amountOf(model, kind)
  const isWhole = !(q || only || from || to)
  if (kind === 'duplicate') return `${isWhole ? `${countKind(amount, kind)} in ` : ''}${count(matches, 'group')}`
  return `${matches === amount ? '' : `${formatNumber(matches)} of `}${countKind(amount, kind)}`
}

/** What the list leaves out, whatever the search. */
function omissionsOf({ data: { summary, repeatedFiles }, findings }: Model, kind: Kind | undefined): string[] {
  const pairs = findings.ofKind('similar').length
  const outranked = kind ? 0 : findings.all.filter(({ isOutranked }) => isOutranked).length
  return [
    pairs < summary.similarPairs &&
      (kind ?? 'similar') === 'similar' &&
      `The report holds only the first ${formatNumber(pairs)} of ${countKind(summary.similarPairs, 'similar')}. To list them all, run analyze with --html --limit 0.`,
    outranked > 0 && `${describeOutranked(outranked)} Choose a kind to see those too.`,
    repeatedFiles.length > 0 &&
      'The tests that ran a second time from a build folder are not listed, though the gate counts them.',
  ].filter((text) => text !== false)
}

function AreaFilter({ query: { from, to } }: { query: Query }): VNode {
  const { tests, areas } = useModel()
  const names = useMemo(() => [...new Set(tests.map(areas.of))], [])
  const nameOf = (key: string | undefined): string => names.find((name) => keyOf(name) === key) ?? `any ${areas.unit}`
  return (
    <p class="filters">
      <span>
        Tests of <Text>{nameOf(from)}</Text> that are covered by a test of <Text>{nameOf(to)}</Text>
      </span>
      <button type="button" onClick={() => refine({ from: undefined, to: undefined })}>
        Show all
      </button>
    </p>
  )
}
