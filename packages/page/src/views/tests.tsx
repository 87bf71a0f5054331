import { capitalize, count, KINDS, SET_ASIDE_REASONS, TEXT_KINDS } from '@test-overlap/core'
import { SET_ASIDE_WORDS } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { ELEMENTS, formatNumber, formatTime } from '../format.js'
import { testHref } from '../links.js'
import { useModel } from '../model/index.js'
import type { Model } from '../model/index.js'
import { searchFor } from '../model/search.js'
import { extentsOf } from '../model/tests.js'
import type { Test } from '../model/tests.js'
import { TestStatus } from '../parts/badges.js'
import { Choice, Filters } from '../parts/filters.js'
import { SortableTable } from '../parts/table.js'
import type { Column } from '../parts/table.js'
import { Place, TestName } from '../parts/text.js'
import type { Route } from '../route.js'

type Condition = [key: string, label: string, holds: (test: Test, model: Model) => unknown]

const CONDITIONS: Condition[] = [
  ['', 'Every test', () => true],
  ['changed', 'New or edited', (test) => test.isChanged],
  ['gate', 'Fails the gate', (test) => test.failsGate],
  ...[...TEXT_KINDS.map(({ kind }) => kind), 'variant' as const].map((kind): Condition => [
    kind,
    capitalize(KINDS[kind].many),
    (test, { findings }) => findings.about(test).some((each) => each.kind === kind && each.candidates[0] === test),
  ]),
  ['removable', 'Not in a quick run', (test) => test.isRemovable],
  ['needed', 'In a quick run', (test) => !test.isRemovable && !test.setAside && test.kept === undefined],
  ['exclusive', 'Has exclusive lines', (test) => test.exclusiveLines > 0],
  ['kills-nothing', 'Kills nothing', (test) => test.killsNothing],
  ['kept', 'Kept', (test) => !test.setAside && test.kept !== undefined],
  ['set-aside', 'Set aside', (test) => test.setAside],
  ...SET_ASIDE_REASONS.map((reason): Condition => [
    reason,
    `Set aside: ${SET_ASIDE_WORDS[reason]}`,
    (test) => test.setAside?.reason === reason,
  ]),
]

export function TestsView({ query }: Route): VNode {
  const model = useModel()
  const columns = useMemo(() => columnsOf(model), [])
  const choices = useMemo(
    () =>
      CONDITIONS.flatMap(([key, label, holds]): [string, string][] => {
        const { length } = model.tests.filter((test) => holds(test, model))
        return length > 0 || key === (query.only ?? '') ? [[key, `${label} (${formatNumber(length)})`]] : []
      }),
    [query.only],
  )
  const tests = useMemo(() => {
    const [, , holds] = CONDITIONS.find(([key]) => key === query.only) ?? CONDITIONS[0]
    const { matches } = searchFor(query.q)
    return model.tests.filter(
      (test) => holds(test, model) && matches(`${test.id} ${test.file?.path ?? ''}`, extentsOf(test)),
    )
  }, [query.q, query.only])
  return (
    <>
      <h1>Tests</h1>
      <Filters query={query} label="Search by name, file or file:line" result={count(tests.length, 'test')}>
        <Choice query={query} name="only" label="Condition" choices={choices} />
      </Filters>
      <SortableTable items={tests} columns={columns} name="tests" query={query} />
    </>
  )
}

function columnsOf({ data, tests, findings }: Model): Column<Test>[] {
  const columns: Column<Test>[] = [
    {
      key: 'name',
      title: 'Test',
      isText: true,
      value: ({ title }) => title.toLowerCase(),
      cell: (test) => (
        <a class="stacked" href={testHref(test)} data-step>
          <span>
            <TestName test={test} />
          </span>
          <Place test={test} />
        </a>
      ),
    },
    {
      key: 'status',
      title: 'Status',
      isText: true,
      value: ({ isRemovable, setAside, kept }) =>
        isRemovable ? 'not in a quick run' : setAside ? `set aside ${setAside.reason}` : kept && 'kept',
      cell: (test) => <TestStatus test={test} />,
    },
    { key: 'findings', title: 'Findings', isMinor: true, value: (test) => findings.about(test).length || undefined },
    {
      key: 'size',
      title: capitalize(ELEMENTS[data.level].many),
      isMinor: true,
      value: ({ size }) => (data.run.isLeaveOneOut ? undefined : size),
    },
    { key: 'exclusive', title: 'Exclusive lines', isMinor: true, value: ({ exclusiveLines }) => exclusiveLines },
    { key: 'assertions', title: 'Assertions', isMinor: true, value: ({ assertions }) => assertions },
    {
      key: 'time',
      title: 'Time',
      value: ({ durationMs }) => durationMs,
      cell: ({ durationMs }) => durationMs !== undefined && formatTime(durationMs),
    },
  ]
  return columns.filter(({ value }) => tests.some((test) => value(test) !== undefined))
}
