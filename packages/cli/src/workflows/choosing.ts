import { join } from 'node:path'
import { findTest, groupBy } from '@test-overlap/core'
import type { Finding, RunTest } from '@test-overlap/core'
import { canTakeComment, planDedupe, reversalOf, withKeepComments } from '@test-overlap/edit'
import type { Dedupe, DedupeSettings, FoldedTable, Keep, Place } from '@test-overlap/edit'
import { readSource } from '@test-overlap/files'
import { shownPath } from '@test-overlap/pipeline'
import { keepComment } from '@test-overlap/report'
import type { Grounds } from './confirming.js'
import { showLines, tell } from './editing.js'
import { Questions } from './questions.js'

const QUIT = 'quit: apply what you have chosen so far, and skip the rest'

export interface Chosen {
  plan: Dedupe
  /** The tests that the plan's edits give a keep comment. */
  kept: RunTest[]
}

/** Asks about each deletion of `offered`, and then about each table. `show` presents the plan for one deletion. */
export async function chooseEdits(
  grounds: Grounds,
  offered: Dedupe,
  settings: DedupeSettings,
  show: (plan: Dedupe) => void,
): Promise<Chosen> {
  const questions = new Questions()
  try {
    return await new Choices(grounds, settings, questions, show).from(offered)
  } finally {
    questions.close()
  }
}

class Choices {
  readonly #grounds: Grounds
  readonly #settings: DedupeSettings
  readonly #questions: Questions
  readonly #show: (plan: Dedupe) => void
  /** By the id of the test that goes. */
  readonly #deletions = new Map<string, Finding>()
  readonly #keeps: Keep[] = []
  #hasQuit = false

  constructor(grounds: Grounds, settings: DedupeSettings, questions: Questions, show: (plan: Dedupe) => void) {
    this.#grounds = grounds
    this.#settings = settings
    this.#questions = questions
    this.#show = show
  }

  async from(offered: Dedupe): Promise<Chosen> {
    const declarations = [...groupBy(offered.repeats, ({ test }) => this.#test(test).declaration!).values()]
    for (const [at, rows] of declarations.entries()) {
      if (!this.#hasQuit) await this.#askAboutRepeat(rows, `(${at + 1}/${declarations.length})`)
    }
    // The tables depend on which tests are gone.
    const plan =
      this.#settings.fold && !this.#hasQuit ? await this.#withChosenTables(offered) : await this.#plan(this.#deleted)

    const gone = [...plan.removed, ...plan.tables.flatMap(({ ids }) => ids.map((id) => this.#test(id)))]
    const { edits, missed } = withKeepComments(plan.edits, gone, this.#keeps, this.#grounds.editable.root)
    for (const test of missed)
      tell(`The keep comment for ${this.#placeOf(test)} could not be placed. Write it by hand.`)
    const left = [...new Map([...offered.left, ...plan.left].map((each) => [each.id, each])).values()]
    return {
      plan: { ...plan, edits, left, passedOver: offered.passedOver },
      kept: this.#keeps.map(({ test }) => test).filter((test) => !missed.includes(test)),
    }
  }

  async #askAboutRepeat(found: readonly Finding[], progress: string): Promise<void> {
    const { run, root } = this.#grounds.editable
    const rows = found.map((row) => ({ ...row, related: [this.#heirOf(row.related[0])] }))
    // An earlier answer may have deleted this test, or kept it in place of its original.
    if (rows.some(({ test, related }) => this.#deletions.has(test) || this.#stayingFor(related[0]) === test)) return
    const [test, other] = [rows[0].test, rows[0].related[0]].map((id) => this.#test(id))
    const plan = await this.#plan(rows)
    const reversed = await this.#reversal(rows, other)

    tell('')
    this.#show(plan)
    tell(`The other test, at ${this.#placeOf(other)}:`)
    const lines = readSource(join(root, other.file!))?.split('\n') ?? []
    showLines(lines.slice(other.line! - 1, other.endLine ?? other.line!).map((line) => ` ${line}`))
    for (;;) {
      const key = await this.#questions.key(`${progress} Delete ${this.#placeOf(test)}`, {
        y: 'delete this test',
        n: 'leave it for now',
        ...(reversed && { o: `keep it, and delete the other test, ${this.#placeOf(other)}, instead` }),
        ...(canTakeComment(test, root) && { k: 'keep it for good, with a comment that says why' }),
        q: QUIT,
      })
      if (key === 'k') {
        const reason = await this.#questions.line('Why does it stay? ')
        if (reason === '') continue
        this.#keeps.push({ test, comment: keepComment(run.info, test.file, reason)! })
      }
      for (const row of key === 'y' ? rows : key === 'o' ? reversed! : []) this.#deletions.set(row.test, row)
      this.#hasQuit = key === 'q'
      return
    }
  }

  /** The findings that delete `other` in place of these rows, if it is their equal and can go. */
  async #reversal(rows: readonly Finding[], other: RunTest): Promise<Finding[] | null> {
    const isKept = this.#keeps.some(({ test }) => test.declaration === other.declaration)
    const reversed =
      isKept || this.#deletions.has(other.id) ? null : reversalOf(this.#grounds.editable.run, rows, other.id)
    return reversed && (await this.#plan(reversed)).removed.length === reversed.length ? reversed : null
  }

  async #withChosenTables(offered: Dedupe): Promise<Dedupe> {
    const { places } = this.#settings
    const deleted = this.#deleted.map(({ test }) => this.#lineOf(test))
    const isAsOffered =
      offered.repeats.length === deleted.length && offered.repeats.every(({ test }) => this.#deletions.has(test))
    const all = isAsOffered
      ? offered
      : await this.#plan(this.#deleted, places.length > 0 ? [...places, ...deleted] : [])
    const chosen: FoldedTable[] = []
    for (const [at, table] of all.tables.entries()) {
      const marked = (text: string, sign: string): string[] => text.split('\n').map((line) => sign + line)
      tell('')
      showLines([...marked(table.before, '-'), ...marked(table.after, '+')])
      const place = this.#placeOf(this.#test(table.ids[0]))
      const key = await this.#questions.key(`(${at + 1}/${all.tables.length}) Fold these tests, from ${place}`, {
        y: 'write this table',
        n: 'leave these tests as they are',
        q: QUIT,
      })
      if (key === 'q') break
      if (key === 'y') chosen.push(table)
    }
    if (chosen.length === all.tables.length) return all
    const lines = chosen.map(({ ids }) => this.#lineOf(ids[0]))
    return this.#plan(this.#deleted, lines.length > 0 ? [...lines, ...deleted] : undefined)
  }

  /** The plan that deletes just these repeats and, if `folding` is given, folds in those places. */
  #plan(repeats: readonly Finding[], folding?: readonly Place[]): Promise<Dedupe> {
    const { editable, report } = this.#grounds
    const copies = [...report.copies, ...repeats.map(({ test, related: [of] }) => ({ test, of }))]
    return planDedupe(editable.run, { ...report, copies, findings: [...repeats] }, editable, {
      ...this.#settings,
      likely: true,
      fold: folding !== undefined,
      places: folding ?? [],
    })
  }

  get #deleted(): Finding[] {
    return [...this.#deletions.values()]
  }

  /** The test that has taken this one's place as its exact equal, or itself. */
  #heirOf(id: string): string {
    const deletion = this.#deletions.get(id)
    return deletion?.kind === 'copy' ? this.#heirOf(deletion.related[0]) : id
  }

  #stayingFor(id: string): string {
    const deletion = this.#deletions.get(id)
    return deletion ? this.#stayingFor(deletion.related[0]) : id
  }

  #test(id: string): RunTest {
    return findTest(this.#grounds.editable.run, id)!
  }

  #lineOf(id: string): Place {
    const { file, line } = this.#test(id)
    return { given: id, path: file!, line }
  }

  #placeOf({ file, line }: RunTest): string {
    return `${shownPath(join(this.#grounds.editable.root, file!))}:${line}`
  }
}
