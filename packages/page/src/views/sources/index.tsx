import { count } from '@test-overlap/core'
import { sizeOf, unpackSpans } from '@test-overlap/report/portable'
import type { PageSource } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { sourceHref } from '../../links.js'
import { useModel } from '../../model/index.js'
import type { Model } from '../../model/index.js'
import { searchFor } from '../../model/search.js'
import { Filters } from '../../parts/filters.js'
import { SortableTable } from '../../parts/table.js'
import type { Column } from '../../parts/table.js'
import { Path } from '../../parts/text.js'
import type { Route } from '../../route.js'

interface FileRow {
  file: PageSource
  tests: number
  lines: number
  exclusive: number
}

/** A file opens at `line`. */
const columnsOf = (line: number | undefined): Column<FileRow>[] => [
  {
    key: 'path',
    title: 'File',
    isText: true,
    value: ({ file }) => file.path,
    cell: ({ file }) => (
      <a href={sourceHref(file.path, line)} data-step>
        <Path path={file.path} />
      </a>
    ),
  },
  { key: 'tests', title: 'Tests', value: ({ tests }) => tests },
  { key: 'lines', title: 'Lines that tests run', isMinor: true, value: ({ lines }) => lines },
  { key: 'exclusive', title: 'Exclusive lines', value: ({ exclusive }) => exclusive },
]

export function SourcesView({ query }: Route): VNode {
  const model = useModel()
  const all = useMemo(() => rowsOf(model), [])
  const { matches, line } = searchFor(query.q)
  const rows = useMemo(
    () => all.filter(({ file: { path } }) => matches(path, [{ path, first: 1, last: Infinity }])),
    [query.q],
  )
  return (
    <>
      <h1>Sources</h1>
      <Filters query={query} label="Search by file or file:line" result={count(rows.length, 'file')} />
      <SortableTable items={rows} columns={columnsOf(line)} name="files" query={{ sort: '-tests', ...query }} />
    </>
  )
}

function rowsOf({ data, coverage }: Model): FileRow[] {
  const testCounts = coverage.testCountsByFile()
  return data.sources.map((file, source) => ({
    file,
    tests: testCounts[source],
    lines: coverage.countLinesRun(source),
    exclusive: sizeOf(unpackSpans(file.exclusive)),
  }))
}
