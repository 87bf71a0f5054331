import { capitalize, count } from '@test-overlap/core'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { formatNumber } from '../format.js'
import { filterFindings } from '../model/finding-filter.js'
import { useModel } from '../model/index.js'
import { KIND_ORDER, PAGE_KINDS } from '../model/kinds.js'
import { keyOf } from '../model/tests.js'
import { Choice, Filters } from '../parts/filters.js'
import { FindingList } from '../parts/finding-list.js'
import { Paged } from '../parts/pager.js'
import { Text } from '../parts/text.js'
import { refine } from '../route.js'
import type { Query, Route } from '../route.js'

export function FindingsView({ query }: Route): VNode {
  const model = useModel()
  const { data, findings } = model
  const { page, ...filter } = query
  const matches = useMemo(() => filterFindings(model, filter), [JSON.stringify(filter)])
  const kinds = KIND_ORDER.filter(
    (kind) => kind === query.kind || findings.all.some((finding) => finding.kind === kind),
  )
  const conditions: [string, string][] = [
    ['', 'Any test'],
    ['removable', 'Not in a quick run'],
  ]
  if (data.summary.copies === null) conditions.push(['copied', 'Same text'])
  if (data.gate.baseline) conditions.push(['new', 'Not in the baseline'])
  const pairs = data.findings.filter(({ kind }) => kind === 'similar').length
  const isCut = pairs < data.summary.similarPairs && (query.kind ?? 'similar') === 'similar'
  return (
    <>
      <h1>Findings</h1>
      <Filters query={query} label="Search by test name or file" result={count(matches.length, 'finding')}>
        <Choice
          query={query}
          name="kind"
          label="Kind"
          choices={[
            ['', 'Every kind'],
            ...kinds.map((kind): [string, string] => [kind, capitalize(PAGE_KINDS[kind].many)]),
          ]}
        />
        <Choice query={query} name="only" label="Condition" choices={conditions} />
      </Filters>
      {(query.from || query.to) && <AreaFilter query={query} />}
      <Paged items={matches} name="findings" page={page}>
        {(shown) => (
          <div class="card">
            <FindingList matches={shown} query={filter} />
          </div>
        )}
      </Paged>
      {isCut && (
        <p class="note">
          The report lists the first {formatNumber(pairs)} of {count(data.summary.similarPairs, 'similar pair')}.
          --limit 0 lists them all.
        </p>
      )}
    </>
  )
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
