import type { Edit, Side } from '../find/affected/types.js'
import type { Hunk, Patch } from './parse.js'

/** The lines of a file before and after a change. */
export type Versions = Record<Side, string[]>

const SIGN = { old: '-', new: '+' }
const startOf = (hunk: Hunk, side: Side): number => (side === 'old' ? hunk.oldStart : hunk.newStart)

function linesOn(hunk: Hunk, side: Side): string[] {
  const lines = hunk.lines.filter((line) => line === '' || line[0] === ' ' || line[0] === SIGN[side])
  return lines.map((line) => line.slice(1).replace(/^\uFEFF/, ''))
}

export function editsOf(hunks: readonly Hunk[]): Edit[] {
  const edits: Edit[] = []
  for (const hunk of hunks) {
    const next = { old: hunk.oldStart, new: hunk.newStart }
    let edit: Edit | null = null
    for (const [sign] of hunk.lines) {
      if (sign === '-' || sign === '+') {
        if (!edit) {
          edit = { old: { first: next.old, last: next.old - 1 }, new: { first: next.new, last: next.new - 1 } }
          edits.push(edit)
        }
        const side = sign === '-' ? 'old' : 'new'
        edit[side].last = next[side]++
      } else if (sign !== '\\') {
        edit = null
        next.old++
        next.new++
      }
    }
  }
  return edits
}

/** Just the lines that the hunks show, with holes for the rest. */
export function fragmentsOf(hunks: readonly Hunk[]): Versions {
  const versions: Versions = { old: [], new: [] }
  for (const hunk of hunks) {
    for (const side of ['old', 'new'] as const)
      linesOn(hunk, side).forEach((line, at) => (versions[side][startOf(hunk, side) - 1 + at] = line))
  }
  return versions
}

/**
 * Both versions of a file, from the one that is at hand: the patch may have been applied, or not yet. Null when
 * neither fits. `sides` are those that the text at hand may be.
 */
export function versionsOf(
  { path, hunks }: Patch,
  read: (path: string) => string | null,
  sides: readonly Side[],
): Versions | null {
  if (hunks === null) return null
  const shown = (side: Side): number => hunks.reduce((sum, hunk) => sum + linesOn(hunk, side).length, 0)
  // The hunks of a new or deleted file hold all of it, unless it is a copy.
  const empty = (['old', 'new'] as const).find((side) => path[side] === null && shown(side) === 0)
  if (empty) return rebuild([], empty, hunks)
  // With no context, any text fits the side that shows no lines.
  for (const side of sides.toSorted((a, b) => shown(b) - shown(a))) {
    const text = path[side] === null ? null : read(path[side])
    const versions = text === null ? null : rebuild(text.replace(/\n$/, '').split('\n'), side, hunks)
    if (versions) return versions
  }
  return null
}

/** Every hunk must fit at its own line, since the numbers are what is compared with the run. */
function rebuild(lines: string[], side: Side, hunks: readonly Hunk[]): Versions | null {
  const pieces: string[][] = []
  let next = 0
  for (const hunk of hunks) {
    const [start, expected] = [startOf(hunk, side) - 1, linesOn(hunk, side)]
    if (start < next || start > lines.length || expected.some((line, at) => lines[start + at] !== line)) return null
    pieces.push(lines.slice(next, start), linesOn(hunk, side === 'old' ? 'new' : 'old'))
    next = start + expected.length
  }
  const other = [...pieces, lines.slice(next)].flat()
  return side === 'old' ? { old: lines, new: other } : { old: other, new: lines }
}
