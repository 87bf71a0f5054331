import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import { useSteps } from '../../keyboard.js'
import type { Range } from '../../parts/folded.js'
import { useRemembered } from '../../visits.js'

/** How many lines are drawn on each side of one that is asked for. */
const REACH = 300

/** The line of a source file that the reader is at, which `j` and `k` move. */
export interface LineCursor {
  /** The rows that must be drawn, so that every line that it has reached is there. */
  drawn: Range[]
  /** 0 before any is reached. */
  line(): number
  /** Moves there with the keyboard's focus, and scrolls no more than it must. */
  focus(line: number): void
  /** Moves there and scrolls it to the middle. The focus stays, so that a button can be pressed again. */
  show(line: number): void
}

interface Move {
  line: number
  block: ScrollLogicalPosition
  takesFocus: boolean
}

/** `numbers` are the lines that the rows stand for, and `chosen` is the one in the address. */
export function useLineCursor(numbers: readonly number[], chosen: number): LineCursor {
  const rowOf = (line: number): number => numbers.indexOf(line) + 1
  const rangeAround = (line: number): Range => [rowOf(line) - REACH, rowOf(line) + REACH]
  const [drawn, setDrawn] = useRemembered('drawn lines', [rangeAround(chosen)])
  const at = useRef(numbers.includes(chosen) ? chosen : 0)
  const [pending, setPending] = useState<Move | null>(
    at.current > 0 ? { line: chosen, block: 'center', takesFocus: true } : null,
  )
  useLayoutEffect(() => {
    if (pending) carryOut(pending)
  }, [pending])

  /** Waits for the drawing, since a line may be folded away, and one that opens or closes shifts the rest. */
  const moveOnceDrawn = (move: Move): void => {
    at.current = move.line
    if (!elementOf(move.line)) setDrawn([...drawn, rangeAround(move.line)])
    setPending(move)
  }
  useSteps((by) => {
    const line = at.current > 0 ? numbers[numbers.indexOf(at.current) + by] : firstLineInSight()
    if (line === undefined) return
    const move: Move = { line, block: 'nearest', takesFocus: true }
    if (!elementOf(line)) return moveOnceDrawn(move)
    // Drawing hundreds of lines again would not keep up with a key that is held down.
    at.current = line
    carryOut(move)
  })
  useLayoutEffect(() => {
    const follow = ({ target }: Event): void => {
      at.current = Number((target as Element).closest?.<HTMLElement>('[data-line]')?.dataset.line ?? at.current)
    }
    addEventListener('focusin', follow)
    return () => removeEventListener('focusin', follow)
  }, [])
  return {
    drawn,
    line: () => at.current,
    focus: (line) => moveOnceDrawn({ line, block: 'nearest', takesFocus: true }),
    show: (line) => moveOnceDrawn({ line, block: 'center', takesFocus: false }),
  }
}

function elementOf(line: number): HTMLElement | null {
  return document.querySelector(`[data-line="${line}"]`)
}

function carryOut({ line, block, takesFocus }: Move): void {
  const row = elementOf(line)!
  if (takesFocus) row.querySelector('button')!.focus({ preventScroll: true })
  row.scrollIntoView({ block })
}

function firstLineInSight(): number | undefined {
  const rows = [...document.querySelectorAll<HTMLElement>('[data-line]')]
  const first = rows.find((row) => row.getBoundingClientRect().top >= 0)
  return first && Number(first.dataset.line)
}
