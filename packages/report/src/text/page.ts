import { posix } from 'node:path'
import { count } from '@test-overlap/core'
import type { Place, Report, ReportedTest } from '@test-overlap/core'
import { listFindings } from '../findings.js'
import type { ListedFinding } from '../findings.js'
import { printable, shorten } from '../terminal.js'
import type { Colors } from '../terminal.js'

export interface TextOptions {
  /** `brief` fits one screen, `normal` has the top of every list, and `all` leaves nothing out. */
  detail: 'brief' | 'normal' | 'all'
  colors: Colors
  /** Names are cut to fit. */
  width?: number
  /** The way from the working folder to the project's root, so that a terminal can open each `file:line`. */
  rootFromHere?: string
  /** The command that shows more. */
  nextCommand?: string
  /** The command that edits this run's tests, where it has to name the run. */
  dedupeCommand?: string
  /** The path of the HTML report that was written beside the run. */
  htmlReport?: string
}

type Paint = (text: string) => string

/** What the sections of a text report have in common: the way that they name a test and cut a list. */
export class Page {
  readonly report: Report
  readonly colors: Colors
  readonly options: TextOptions
  readonly listed: ListedFinding[]
  /** Those of `listed` that nothing outranks. */
  readonly shown: ListedFinding[]
  readonly #tests: Map<string, ReportedTest>

  constructor(report: Report, options: TextOptions) {
    this.report = report
    this.colors = options.colors
    this.options = options
    this.listed = listFindings(report)
    this.shown = this.listed.filter(({ isOutranked }) => !isOutranked)
    this.#tests = new Map(report.tests.map((test) => [test.id, test]))
  }

  get isBrief(): boolean {
    return this.options.detail === 'brief'
  }

  get dedupeCommand(): string {
    return printable(this.options.dedupeCommand ?? 'npx test-overlap dedupe')
  }

  get pruneCommand(): string {
    return this.dedupeCommand.replace(' dedupe', ' prune')
  }

  test(id: string): ReportedTest {
    return this.#tests.get(id)!
  }

  /** A line with a label, the test's place and name, and a remark. */
  row(label: string, id: string, remark = '', paint: Paint = this.colors.dim, place: Place = this.test(id)): string {
    const { file } = this.test(id)
    // A pytest id starts with its file.
    const shown = place.line === null && id.startsWith(`${file}::`) ? { ...place, file: null } : place
    return this.line(label, shown, file === null ? id : id.replace(`${file} > `, ''), remark, paint)
  }

  line(label: string, { file, line }: Place, text: string, remark: string, paint: Paint): string {
    const path = file === null ? '' : posix.join(this.options.rootFromHere ?? '', file)
    const place = printable(line === null ? path : `${path}:${line}`)
    const room = Math.max(30, (this.options.width ?? Infinity) - place.length - remark.length - 14)
    const cells = [place && this.colors.cyan(place), shorten(printable(text), room), remark && this.colors.dim(remark)]
    return `  ${label && `${paint(label.padEnd(7))} `}${cells.filter(Boolean).join('  ')}`
  }

  /** How many items of a list to show. */
  quota(brief: number, normal = 20): number {
    return { brief, normal, all: Infinity }[this.options.detail]
  }

  /** A heading, the first `quota` items and a count of the rest. Empty when nothing would be shown. */
  section<Item>(
    [title, meaning]: [string, string],
    items: readonly Item[],
    quota: number,
    rowsOf: (item: Item, index: number) => string[],
    total = items.length,
  ): string[] {
    const shown = items.slice(0, quota)
    if (shown.length === 0) return []
    const rest = total - shown.length
    return [
      '',
      `${this.colors.bold(title)} ${this.colors.dim(meaning)}`,
      ...shown.flatMap(rowsOf),
      ...(rest > 0 ? [this.colors.dim(`  … and ${count(rest, 'more', 'more')}`)] : []),
    ]
  }
}
