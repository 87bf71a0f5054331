import { join } from 'node:path'
import { changesSince } from './diff/git.js'

/** By absolute path, the lines that are new since `ref`, or that come just after a deletion. */
export function changedLinesSince(ref: string, folder: string): Map<string, number[]> {
  const { top, patches } = changesSince(ref, folder)
  const changed = new Map<string, number[]>()
  for (const { path, hunks } of patches) {
    if (path.new === null) continue
    const numbers = (hunks ?? []).flatMap(({ newStart, lines }) => {
      let next = newStart
      return lines.flatMap(([mark]) =>
        mark === '+' ? next++ : mark === '-' ? next : ((next += Number(mark === ' ')), []),
      )
    })
    changed.set(join(top, path.new), numbers)
  }
  return changed
}
