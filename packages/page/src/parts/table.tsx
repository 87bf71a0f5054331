import type { ComponentChild, VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { formatNumber } from '../format.js'
import type { Query } from '../route.js'
import { refine } from '../visits.js'
import { Paged } from './pager.js'

export interface Column<Item> {
  /** Stands for the column in the address. */
  key: string
  title: string
  /** A column of numbers sorts from the largest at first. */
  isText?: boolean
  /** A narrow screen does without it. */
  isMinor?: boolean
  value(item: Item): string | number | undefined
  cell?(item: Item): ComponentChild
}

interface Props<Item> {
  items: readonly Item[]
  columns: readonly Column<Item>[]
  name: string
  query: Query
}

/** Sorted by the query's `sort`: a column's key, with `-` in front for the largest first. */
export function SortableTable<Item>({ items, columns, name, query }: Props<Item>): VNode {
  const isDescending = query.sort?.startsWith('-') ?? false
  const active = columns.find(({ key }) => key === query.sort?.replace(/^-/, ''))
  const sorted = useMemo(() => (active ? sortBy(items, active, isDescending) : items), [items, query.sort])
  const classOf = ({ isText, isMinor }: Column<Item>): string =>
    `${isText ? '' : 'amount'} ${isMinor ? 'wide-only' : ''}`
  const sortOn = (column: Column<Item>): void =>
    refine({ sort: `${(column === active ? !isDescending : !column.isText) ? '-' : ''}${column.key}` })
  return (
    <Paged items={sorted} name={name} page={query.page}>
      {(rows) => (
        <table class="table card" aria-label={name}>
          <thead>
            <tr>
              {columns.map((column) => (
                <th
                  key={column.key}
                  scope="col"
                  class={classOf(column)}
                  aria-sort={column === active ? (isDescending ? 'descending' : 'ascending') : undefined}
                >
                  <button type="button" onClick={() => sortOn(column)}>
                    {column.title}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((item, index) => (
              <tr key={index}>
                {columns.map((column) => (
                  <td key={column.key} class={classOf(column)}>
                    {column.cell ? column.cell(item) : plain(column.value(item))}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </Paged>
  )
}

function plain(value: string | number | undefined): string | undefined {
  return typeof value === 'number' ? formatNumber(value) : value
}

/** What has no value comes last, either way. */
function sortBy<Item>(items: readonly Item[], { value }: Column<Item>, isDescending: boolean): Item[] {
  const keyed = items.map((item) => ({ item, key: value(item) }))
  const sign = isDescending ? -1 : 1
  keyed.sort(({ key: a }, { key: b }) =>
    a === b ? 0 : a === undefined ? 1 : b === undefined ? -1 : a < b ? -sign : sign,
  )
  return keyed.map(({ item }) => item)
}
