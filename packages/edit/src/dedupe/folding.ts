import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { declaredPlaceOf } from '@test-overlap/core'
import type { RunTest } from '@test-overlap/core'
import type { FileEdit } from '../file-edit.js'
import { FileTables, planTables, TYPINGS } from '../fold/index.js'
import type { Declared, FoldSettings, LeftAlone, Table, Typing } from '../fold/index.js'
import { isChosen } from './places.js'
import type { Place } from './places.js'
import type { Drafts, Errors } from './type-check.js'

const BOM = '\uFEFF'

/** One test file on its way from a plan of tables to an edit. */
export class FileFolding {
  readonly path: string
  readonly left: LeftAlone[]
  /** The tables that are still to be written, each in its way. */
  readonly typings: Map<Table, Typing>
  readonly #file: string
  /** As on disk, and once its copies are deleted. Neither has its byte-order mark. */
  readonly #original: string
  readonly #text: string
  readonly #mark: string
  readonly #plan: FileTables

  /** Null for a file that cannot be folded at all. `deletion` is the edit that takes the `removed` tests out of it. */
  static of(
    source: { root: string; path: string; deletion: FileEdit | undefined; removed: readonly RunTest[] },
    declared: readonly Declared[],
    places: readonly Place[],
    settings: FoldSettings,
  ): FileFolding | null {
    const { root, path, deletion, removed } = source
    const bytes = readFileSync(join(root, path))
    const onDisk = bytes.toString()
    if (deletion?.after === null || !bytes.equals(Buffer.from(onDisk))) return null
    const mark = onDisk.startsWith(BOM) ? BOM : ''
    const [original, text] = [onDisk, deletion?.after ?? onDisk].map((each) => each.slice(mark.length))
    const gone = removed.flatMap((test) => declaredPlaceOf(test) ?? [])
    const planned = planTables(
      { path, text: original, deletion: deletion && { text, places: gone } },
      declared,
      settings,
    )
    if (!planned) return null
    const { plan, linesOf } = planned
    const takesIn = (rows: readonly Declared[]): boolean => isChosen(places, path, rows.map(linesOf))
    return new FileFolding({ path, file: join(root, path), original, text, mark }, plan, takesIn)
  }

  private constructor(
    { path, file, original, text, mark }: Record<'path' | 'file' | 'original' | 'text' | 'mark', string>,
    plan: FileTables,
    takesIn: (rows: readonly Declared[]) => boolean,
  ) {
    this.path = path
    this.#file = file
    this.#original = original
    this.#text = text
    this.#mark = mark
    this.#plan = plan
    this.left = plan.left.filter(({ declared }) => takesIn([declared]))
    this.typings = new Map(plan.tables.filter(({ rows }) => takesIn(rows)).map((table) => [table, 'plain']))
  }

  /** The file with no table, and then with all of them in each way. */
  drafts(): Drafts {
    return { file: this.#file, texts: [this.#text, ...TYPINGS.map((typing) => this.#allAs(typing).text)] }
  }

  /** Gives each table the plainest way in which it adds no type error, or leaves its tests alone. */
  chooseTypings(errors: NonNullable<Errors>): void {
    const [before, ...after] = errors
    const within = (lines: readonly number[], [from, to]: [number, number]): number =>
      lines.filter((line) => from <= line && line <= to).length
    const spans = TYPINGS.map((typing) => this.#spansIn(this.#allAs(typing)))
    for (const table of this.typings.keys()) {
      const known = table.lines.reduce((least, span) => Math.min(least, within(before, span)), Infinity)
      const typing = TYPINGS.find((_, way) => within(after[way], spans[way].get(table)!) <= known)
      if (typing) this.typings.set(table, typing)
      else this.#leave(table, 'types')
    }
  }

  edit(): FileEdit | null {
    if (this.typings.size === 0) return null
    const { text } = this.#plan.apply(this.typings)
    return { path: this.path, before: this.#mark + this.#original, after: this.#mark + text }
  }

  #allAs(typing: Typing): ReturnType<FileTables['apply']> {
    return this.#plan.apply(new Map([...this.typings.keys()].map((table) => [table, typing])))
  }

  #spansIn({ text, indexes }: ReturnType<FileTables['apply']>): Map<Table, [number, number]> {
    const written = FileTables.parse(text, this.path)!
    return new Map([...indexes].map(([table, index]) => [table, written.linesOf(index)]))
  }

  #leave(table: Table, reason: LeftAlone['reason']): void {
    this.typings.delete(table)
    for (const declared of table.rows) if (declared.variants > 0) this.left.push({ declared, reason })
  }
}
