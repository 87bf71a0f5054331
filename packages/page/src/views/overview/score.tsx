import { count } from '@test-overlap/core'
import { formatPercent } from '@test-overlap/core'
import type { PageData } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { useModel } from '../../model/index.js'
import { Text } from '../../parts/text.js'

const MOST_RUNS = 30

export function ScoreCard(): VNode {
  const { data } = useModel()
  const { score, run, trend } = data
  if (!score) {
    return (
      <section class="card padded">
        <h2>Score</h2>
        <p class="figure">None</p>
        <p>
          {data.change
            ? 'A change has no score of its own.'
            : 'A score needs tests that can be compared with each other.'}
        </p>
      </section>
    )
  }
  // A part of the suite cannot be set against earlier runs of the whole.
  const isWhole = run.partial.length + run.problems.length === 0 && (run.shard?.count ?? 1) === 1
  const earlier = isWhole ? trend.earlier.slice(-MOST_RUNS) : []
  const scores = [...earlier.map((entry) => entry.score), score.score]
  const parts = score.parts.map((part) => `${part.name} ${part.score} (${formatPercent(part.weight)})`)
  return (
    <section class="card padded">
      <h2>Score</h2>
      <p class="figure" title={`Parts and their weights: ${parts.join(', ')}`}>
        {score.score.toFixed(1)} <small>of 100, grade {score.grade}</small>
        {scores.length > 1 && <Sparkline values={scores} />}
      </p>
      <p>
        <Text>{isWhole ? trendOf({ ...trend, earlier }, score.score) : 'This scores only the tests that ran.'}</Text>
      </p>
    </section>
  )
}

function trendOf({ earlier, fault }: PageData['trend'], score: number): string {
  if (fault !== undefined) return `There is no trend. ${fault}`
  if (earlier.length === 0) return 'For a trend, add runs to the history with --save-history.'
  const change = score - earlier[0].score
  const move = change === 0 ? 'Steady' : `${change > 0 ? 'Up' : 'Down'} ${Math.abs(change).toFixed(1)}`
  return `${move} since ${earlier[0].date.slice(0, 10)}, over ${count(earlier.length, 'saved run')}.`
}

function Sparkline({ values }: { values: readonly number[] }): VNode {
  const low = Math.min(...values)
  const span = Math.max(...values) - low
  const points = values.map((value, index) => [
    4 + (112 * index) / (values.length - 1),
    span === 0 ? 16 : 28 - (24 * (value - low)) / span,
  ])
  const [x, y] = points.at(-1)!
  return (
    <svg class="sparkline" viewBox="0 0 120 32" role="img" aria-label={`Scores, oldest first: ${values.join(', ')}`}>
      <polyline points={points.join(' ')} />
      <circle cx={x} cy={y} r={3} />
    </svg>
  )
}
