import { count } from '@test-overlap/core'
import type { ComponentChild, VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { useRemembered } from '../visits.js'

export type Range = readonly [first: number, last: number]

interface Props {
  /** Tells it from the view's other listings. */
  name: string
  /** The rows are numbered from 1 to this. */
  length: number
  /** The rows to show at first. */
  open: readonly Range[]
  /** The most rows that one click unfolds. */
  step: number
  /** What a folded row is, such as "line". */
  unit: string
  children(row: number): ComponentChild
}

/** A button for so few rows would take as much room as they do. */
const SHORTEST_FOLD = 3

/** A long listing in which only what matters is drawn, with a button for each stretch between. */
export function Folded({ name, length, open, step, unit, children }: Props): VNode {
  const [unfolded, setUnfolded] = useRemembered<Range[]>(`unfolded ${name}`, [])
  const listing = useRef<HTMLDivElement>(null)
  const rows: ComponentChild[] = []
  let next = 1
  const showUpTo = (last: number): void => {
    for (; next <= Math.min(last, length); next++) rows.push(children(next))
  }
  const foldUpTo = (last: number): void => {
    const size = last - next + 1
    if (size < SHORTEST_FOLD) return showUpTo(last)
    const shown = Math.min(size, step)
    const range: Range = next === 1 && last < length ? [last - shown + 1, last] : [next, next + shown - 1]
    const unfold = (): void => {
      // The button goes, and the keyboard's place must not go with it.
      listing.current!.focus({ preventScroll: true })
      setUnfolded([...unfolded, range])
    }
    rows.push(
      <button key={`fold ${next}`} type="button" class="fold" onClick={unfold}>
        Show {shown < size && `${shown} of `}
        {count(size, unit)}
      </button>,
    )
    next = last + 1
  }
  for (const [first, last] of [...open, ...unfolded].sort((a, b) => a[0] - b[0])) {
    foldUpTo(Math.min(first - 1, length))
    showUpTo(last)
  }
  foldUpTo(length)
  return (
    <div ref={listing} class="listing" tabIndex={-1}>
      {rows}
    </div>
  )
}

export function around(rows: readonly number[], context: number): Range[] {
  return rows.map((row) => [row - context, row + context])
}
