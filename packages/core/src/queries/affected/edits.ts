import type { LineSpan } from '../places.js'
import type { Edit, FileChange, Side } from './types.js'

export const SIDES = ['old', 'new'] as const
export const otherSide = (side: Side): Side => (side === 'old' ? 'new' : 'old')

/** The lines that an edit takes out and puts in, without blanks and comments. */
export type CodeEdit = Record<Side, number[]>

/** What a file's edits do to its code. */
export class CodeChange {
  readonly edits: CodeEdit[] = []
  /** For each line of code that stays as it is, its number on the other side. */
  readonly counterpart: Record<Side, Map<number, number>> = { old: new Map(), new: new Map() }

  constructor({ edits, outline }: FileChange) {
    const add = (spans: Edit): void => {
      const edit = { old: outline.old.codeLinesIn(spans.old), new: outline.new.codeLinesIn(spans.new) }
      if (edit.old.length + edit.new.length > 0) this.edits.push(edit)
    }
    const only = (line: number): LineSpan => ({ first: line, last: line })
    const compare = (first: number, last: number, shift: number): void => {
      for (let line = first; line <= last; line++) {
        // A line that the diff leaves alone still changes when an edit above it opens or closes a comment.
        const [before, after] = [outline.old.code[line - 1] ?? '', outline.new.code[line + shift - 1] ?? '']
        if (before !== after) add({ old: only(line), new: only(line + shift) })
        else if (/\S/.test(before)) {
          this.counterpart.old.set(line, line + shift)
          this.counterpart.new.set(line + shift, line)
        }
      }
    }
    if (edits === null) return
    let [next, shift] = [1, 0]
    for (const edit of edits) {
      compare(next, edit.old.first - 1, shift)
      add(edit)
      next = edit.old.last + 1
      shift = edit.new.last - edit.old.last
    }
    compare(next, outline.old.code.length, shift)
  }

  get lineCount(): number {
    return this.edits.reduce((sum, edit) => sum + Math.max(edit.old.length, edit.new.length), 0)
  }
}
