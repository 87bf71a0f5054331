import type { FileChange, Side } from './types.js'

export const SIDES = ['old', 'new'] as const
export const otherSide = (side: Side): Side => (side === 'old' ? 'new' : 'old')

/** The lines that an edit takes out and puts in, without blanks and comments. */
export interface CodeEdit extends Record<Side, number[]> {
  /** False for a line that the diff leaves alone, but whose meaning the edits around it change. */
  isShown: boolean
}

/** What a file's edits do to its code. */
export class CodeChange {
  readonly edits: CodeEdit[] = []
  /** For each line of code that stays as it is, its number on the other side. 0 stands for the top level. */
  readonly counterpart: Record<Side, Map<number, number>> = { old: new Map([[0, 0]]), new: new Map([[0, 0]]) }
  readonly #outline: FileChange['outline']

  constructor({ edits, outline }: FileChange) {
    this.#outline = outline
    if (edits === null) return
    let [line, shift] = [1, 0]
    for (const edit of edits) {
      for (; line < edit.old.first; line++) this.#compare(line, line + shift)
      this.#add({ old: outline.old.codeLinesIn(edit.old), new: outline.new.codeLinesIn(edit.new), isShown: true })
      line = edit.old.last + 1
      shift = edit.new.last - edit.old.last
    }
    for (; line <= outline.old.code.length; line++) this.#compare(line, line + shift)
  }

  get lineCount(): number {
    return this.edits.reduce((sum, edit) => sum + (edit.isShown ? Math.max(edit.old.length, edit.new.length) : 0), 0)
  }

  #add(edit: CodeEdit): void {
    if (edit.old.length + edit.new.length > 0) this.edits.push(edit)
  }

  /** A line with the same text still changes when a comment opens above it, or it ends up under another `if`. */
  #compare(before: number, after: number): void {
    const { old, new: now } = this.#outline
    const isKept =
      old.hasCode(before) &&
      old.code[before - 1] === now.code[after - 1] &&
      this.counterpart.old.get(old.headerOf(before)) === now.headerOf(after)
    if (isKept) {
      this.counterpart.old.set(before, after)
      this.counterpart.new.set(after, before)
    } else {
      this.#add({ old: old.hasCode(before) ? [before] : [], new: now.hasCode(after) ? [after] : [], isShown: false })
    }
  }
}
