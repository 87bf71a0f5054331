import type { Node } from '@babel/types'
import { parseSource } from '@test-overlap/syntax'
import { cut } from './text-edit.js'

/** A `.snap` file. Tests are given by their titles joined with ` > `, as in an id. */
export class SnapshotFile {
  readonly #text: string
  readonly #entries: { name: string; statement: Node }[] = []
  readonly #titles: string[]

  constructor(text: string, allTitles: readonly string[]) {
    this.#text = text
    this.#titles = allTitles.map(plain)
    for (const statement of parseSource(text, 'snapshots.js')?.program.body ?? []) {
      const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined
      const target = assignment?.type === 'AssignmentExpression' ? assignment.left : undefined
      const key = target?.type === 'MemberExpression' ? target.property : undefined
      if (key?.type !== 'TemplateLiteral') continue
      this.#entries.push({ name: plain(key.quasis[0].value.cooked!.replace(/ \d+$/, '')), statement })
    }
  }

  /** Snapshots are numbered by title, so removing one of two tests that share a title would shift the other's. */
  isShared(title: string, stayingTitles: readonly string[]): boolean {
    return this.#entriesOf(title).length > 0 && stayingTitles.some((other) => plain(other) === plain(title))
  }

  /** Null when no snapshot is left. */
  without(titles: readonly string[]): string | null {
    const doomed = new Set(titles.flatMap((title) => this.#entriesOf(title)))
    if (doomed.size === 0) return this.#text
    return doomed.size === this.#entries.length ? null : cut(this.#text, [...doomed])
  }

  /** A hint follows the title, so an entry belongs to the longest title that it starts with. */
  #entriesOf(title: string): Node[] {
    const fits = (name: string, candidate: string): boolean =>
      name.startsWith(candidate) && /^(?:$|:? )/.test(name.slice(candidate.length))
    const own = plain(title)
    return this.#entries
      .filter(
        ({ name }) => fits(name, own) && !this.#titles.some((other) => other.length > own.length && fits(name, other)),
      )
      .map(({ statement }) => statement)
  }
}

/** Vitest joins titles with ` > `, and Jest with a space. */
function plain(title: string): string {
  return title.replaceAll(' > ', ' ')
}
