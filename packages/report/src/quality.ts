import { capitalize, count, KINDS, TEXT_KINDS } from '@test-overlap/core'
import type { Baseline, HistoryEntry, Score, Trend } from '@test-overlap/core'
import { printable } from './terminal.js'
import type { Colors } from './terminal.js'

const BARS = '▁▂▃▄▅▆▇█'

/** Aligns the first column left and the others right. */
function columns(rows: readonly (string | number)[][]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, String(row[column]).length), 0))
  const pad = (cell: string | number, column: number): string =>
    column === 0 ? String(cell).padEnd(widths[0]) : String(cell).padStart(widths[column])
  return rows.map((row) => `  ${row.map(pad).join('  ')}`)
}

export function renderScore({ score, grade, tests, parts, recommendations }: Score, colors: Colors): string {
  const [head, ...rows] = columns([
    ['Part', 'Tests', 'Score', 'Weight'],
    ...parts.map((part) => [part.name, part.tests, part.score.toFixed(1), `${Math.round(100 * part.weight)}%`]),
  ])
  const advice = recommendations.flatMap(({ priority, points, message, tests: ids }, index) => [
    `  ${index + 1}. ${message} ${colors.dim(`(${priority}, ${count(points, 'point')})`)}`,
    ...ids.map((id) => `       ${printable(id)}`),
  ])
  return [
    `${colors.bold(`Score ${score.toFixed(1)} of 100, grade ${grade}`)}, over ${count(tests, 'compared test')}`,
    '',
    colors.dim(head),
    ...rows,
    ...(advice.length > 0 ? ['', colors.bold('Recommendations'), ...advice] : []),
    '',
  ].join('\n')
}

/** From the lowest value to the highest. Equal values make a level line. */
function sparkline(values: readonly number[]): string {
  const low = values.reduce((a, b) => Math.min(a, b))
  const span = values.reduce((a, b) => Math.max(a, b)) - low
  return values.map((value) => BARS[span === 0 ? 3 : Math.round(((value - low) / span) * 7)]).join('')
}

const MEASURES = {
  Score: 'score',
  Tests: 'tests',
  Duplicates: 'duplicates',
  Subsets: 'subsets',
  'Similar pairs': 'similarPairs',
  Removable: 'removable',
} satisfies Record<string, keyof HistoryEntry>

export function renderTrend({ entries, direction }: Trend, colors: Colors): string {
  const measures = Object.entries(MEASURES)
  const lines = measures.map(([label, key]) => {
    const values = entries.map((entry) => entry[key])
    return `  ${label.padEnd(13)}  ${colors.cyan(sparkline(values))}  ${values[0]} → ${values.at(-1)}`
  })
  const [head, ...rows] = columns([
    ['Date (UTC)', 'Grade', ...Object.keys(MEASURES)],
    ...entries.map((entry) => [
      new Date(entry.date).toISOString().slice(0, 16).replace('T', ' '),
      printable(entry.grade),
      ...measures.map(([, key]) => (key === 'score' ? entry.score.toFixed(1) : entry[key])),
    ]),
  ])
  const verdict =
    direction ?? (entries.length > 1 ? 'their settings differ, so they cannot be compared' : 'no trend yet')
  return [`${colors.bold(count(entries.length, 'run'))}: ${verdict}`, ...lines, '', colors.dim(head), ...rows, ''].join(
    '\n',
  )
}

export function renderBaseline(baseline: Baseline, colors: Colors): string {
  const { duplicates, subsets, similar } = baseline
  const group = (names: readonly string[]): string[] =>
    names.map((name, index) => `  ${index === 0 ? '-' : ' '} ${printable(name)}`)
  const section = (many: string, groups: readonly string[][]): string[] =>
    groups.length > 0 ? ['', colors.bold(capitalize(many)), ...groups.flatMap(group)] : []
  const lines = [
    ...TEXT_KINDS.flatMap(({ key, many }) => section(many, baseline[key] ?? [])),
    ...section(KINDS.duplicate.many, duplicates),
    ...section(
      KINDS.subset.many,
      subsets.map((name) => [name]),
    ),
    ...section(KINDS.similar.many, similar ?? []),
  ]
  return lines.map((line) => `${line}\n`).join('')
}
