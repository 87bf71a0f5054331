import { posix } from 'node:path'
import { matchLines } from './line-diff.js'

export interface FileEdit {
  /** From the run's root. */
  path: string
  before: string
  /** Null deletes the file. */
  after: string | null
  /** The test file that this one serves, as a snapshot file does. The two are edited, or restored, together. */
  owner?: string
}

const CONTEXT = 3

/** A unified diff that `git apply` takes. `wayToRoot` leads from where the diff is read to the run's root. */
export function diffOf({ path, before, after }: FileEdit, wayToRoot = ''): string {
  const shown = posix.join(wayToRoot, path)
  const target = after === null ? '/dev/null' : `b/${shown}`
  const [old, now] = [before, after ?? ''].map((text): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [])
  const marked = (mark: string, lines: string[]): string =>
    lines.map((line) => mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('')
  const rangeOf = (start: number, end: number): string => `${end > start ? start + 1 : start},${end - start}`
  const hunks = hunksOf(old, now).map((changes) => {
    const [first, last] = [changes[0], changes.at(-1)!]
    const [lead, trail] = [Math.min(CONTEXT, first.start), Math.min(CONTEXT, old.length - last.end)]
    const body = changes.map(
      ({ start, end, newStart, newEnd }, at) =>
        marked('-', old.slice(start, end)) +
        marked('+', now.slice(newStart, newEnd)) +
        marked(' ', old.slice(end, changes[at + 1]?.start ?? end + trail)),
    )
    const ranges = `-${rangeOf(first.start - lead, last.end + trail)} +${rangeOf(first.newStart - lead, last.newEnd + trail)}`
    return `@@ ${ranges} @@\n${marked(' ', old.slice(first.start - lead, first.start))}${body.join('')}`
  })
  return `--- a/${shown}\n+++ ${target}\n${hunks.join('')}`
}

/** The lines of the old text that those of the new one replace, by their indexes. */
type Change = Record<'start' | 'end' | 'newStart' | 'newEnd', number>

/** Changes are one hunk where their context would meet. */
function hunksOf(old: readonly string[], now: readonly string[]): Change[][] {
  const hunks: Change[][] = []
  let [start, newStart] = [0, 0]
  for (const [end, newEnd] of [...matchLines(old, now), [old.length, now.length]]) {
    if (end > start || newEnd > newStart) {
      if (start - (hunks.at(-1)?.at(-1)!.end ?? -Infinity) > 2 * CONTEXT) hunks.push([])
      hunks.at(-1)!.push({ start, end, newStart, newEnd })
    }
    ;[start, newStart] = [end + 1, newEnd + 1]
  }
  return hunks
}
