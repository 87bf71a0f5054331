import type { Node } from '@babel/types'
import { parseSource } from '@test-overlap/syntax'
import { cut } from './text-edit.js'

/** A test, as far as its snapshots go. */
export interface SnapshotUser {
  /** Its suites' titles, then its own. */
  titles: readonly string[]
  /** The text of its declaration, where it is known. */
  code: string
}

/** A hint follows the titles after one of these, by the runner. */
const HINT = /^(?: > |: )(.*)$/s
const COMPUTED_HINT = /Snapshot\((?!\s*(?:\)|['"{]))/

/** A `.snap` file. It can hold entries of tests that did not run here, so an entry goes only when its owner is sure. */
export class SnapshotFile {
  readonly #text: string
  readonly #entries: { name: string; statement: Node }[] = []
  readonly #known: Set<string>

  constructor(text: string, allTitles: readonly (readonly string[])[]) {
    this.#text = text
    this.#known = new Set(allTitles.flatMap(namesOf))
    for (const statement of parseSource(text, 'snapshots.js')?.program.body ?? []) {
      const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined
      const target = assignment?.type === 'AssignmentExpression' ? assignment.left : undefined
      const key = target?.type === 'MemberExpression' ? target.property : undefined
      if (key?.type === 'TemplateLiteral')
        this.#entries.push({ name: key.quasis[0].value.cooked!.replace(/ \d+$/, ''), statement })
    }
  }

  /** Snapshots are numbered by title, so removing one of two tests that share a title would shift the other's. */
  isShared(test: SnapshotUser, stayingTitles: readonly (readonly string[])[]): boolean {
    const hinted = this.#hintedEntriesOf(test)
    if (hinted.some(({ hint }) => !isWritten(hint, test.code)) && COMPUTED_HINT.test(test.code)) return true
    const names = namesOf(test.titles)
    const entries = this.#entries.filter(({ name }) => names.includes(name))
    const namesakes = stayingTitles.flatMap(namesOf)
    return entries.some(({ name }) => namesakes.includes(name)) || (hinted.length > 0 && namesakes.includes(names[0]))
  }

  /** Null when no snapshot is left. */
  without(tests: readonly SnapshotUser[]): string | null {
    const doomed = new Set(tests.flatMap((test) => this.#entriesOf(test)))
    if (doomed.size === 0) return this.#text
    return doomed.size === this.#entries.length ? null : cut(this.#text, [...doomed])
  }

  #entriesOf(test: SnapshotUser): Node[] {
    const names = namesOf(test.titles)
    return [
      ...this.#entries.filter(({ name }) => names.includes(name)),
      ...this.#hintedEntriesOf(test).filter(({ hint }) => isWritten(hint, test.code)),
    ].map(({ statement }) => statement)
  }

  /** The entries that read as the test's with a hint, and are not under the name of another test. */
  #hintedEntriesOf({ titles }: SnapshotUser): { hint: string; statement: Node }[] {
    const names = namesOf(titles)
    return this.#entries.flatMap(({ name, statement }) => {
      const hint = names.map((own) => name.startsWith(own) && HINT.exec(name.slice(own.length))?.[1]).find(Boolean)
      return hint && !this.#known.has(name) ? { hint, statement } : []
    })
  }
}

/** Runners join titles with ` > ` or with a space. */
function namesOf(titles: readonly string[]): string[] {
  return [titles.join(' > '), titles.join(' ')]
}

function isWritten(hint: string, code: string): boolean {
  return ["'", '"', '`'].some((quote) => code.includes(quote + hint + quote))
}
