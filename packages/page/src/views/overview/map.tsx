import { count } from '@test-overlap/core'
import { printable } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { formatNumber } from '../../format.js'
import { clustersOf } from '../../model/clusters.js'
import { useModel } from '../../model/index.js'
import { keyOf } from '../../model/tests.js'
import { Path } from '../../parts/text.js'
import { hrefTo } from '../../route.js'

const MOST_AREAS = 12
const SHADES = 4

export function OverlapMap(): VNode | null {
  const model = useModel()
  const { names, total, between } = useMemo(() => clustersOf(model, MOST_AREAS), [])
  // One cell would show no more than the counts beside it.
  if (names.length < 2) return null
  const { unit } = model.areas
  const most = Math.max(...names.flatMap((from) => names.map((to) => between(from, to))))
  const labels = shortNames(names)
  const cell = (from: string, to?: string): VNode => {
    const amount = between(from, to)
    const shade = to === undefined ? 'total' : `heat-${Math.ceil(SHADES * Math.sqrt(amount / most))}`
    const label = printable(`${count(amount, 'test')} of ${from} covered by ${to ?? `any ${unit}`}`)
    const href = hrefTo('findings', [], { from: keyOf(from), to: to === undefined ? undefined : keyOf(to) })
    return (
      <td key={to} class={`${shade} ${from === to ? 'diagonal' : ''}`}>
        {amount > 0 && (
          <a href={href} title={label} aria-label={label}>
            {amount < 1000 ? amount : `${Math.floor(amount / 1000)}k`}
          </a>
        )}
      </td>
    )
  }
  return (
    <section>
      <h2>
        Where overlap clusters{' '}
        <span class="faint">
          {total > names.length ? `the top ${names.length} of ${formatNumber(total)} ${unit}s` : `by ${unit}`}
        </span>
      </h2>
      <div class="card padded map">
        <table>
          <caption>
            Each cell counts the row's tests that a test in the column covers. The diagonal is overlap within one {unit}
            .{unit === 'source file' && ' A test belongs to the file in which it runs the most.'}
          </caption>
          <thead>
            <tr>
              <td />
              {names.map((name, index) => (
                <th key={name} scope="col" title={printable(name)}>
                  {index + 1}
                </th>
              ))}
              <th scope="col">All</th>
            </tr>
          </thead>
          <tbody>
            {names.map((from, index) => (
              <tr key={from}>
                <th scope="row" title={printable(from)}>
                  <span class="map-label">
                    <Path path={labels[index]} /> <span class="index">{index + 1}</span>
                  </span>
                </th>
                {names.map((to) => cell(from, to))}
                {cell(from)}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  )
}

/** Each path as its name, with the nearest folder that tells it from its namesakes. */
function shortNames(paths: readonly string[]): string[] {
  const endOf = (path: string, parts: number): string => path.split('/').slice(-parts).join('/')
  return paths.map((path) => {
    let parts = 1
    while (paths.some((other) => other !== path && endOf(other, parts) === endOf(path, parts))) parts++
    return endOf(path, parts).replace(/\/.*\//s, '/…/')
  })
}
