import { count, isOneOfSeveralShards } from '@test-overlap/core'
import type { Report, ReportedTest } from '@test-overlap/core'
import {
  canDedupe,
  COPY_MEANING,
  describeDifference,
  describeFolds,
  describeRepeatedFiles,
  TITLES_DIFFER,
  titlesDiffer,
  VARIANT_MEANING,
} from './portable/repeats.js'
import { byLikeness, ownCopies, remediesFor } from './repeats.js'
import { formatPercent, printable, shorten } from './terminal.js'

/** GitHub refuses a comment of over 65,536 characters. */
const MOST_CHARACTERS = 60_000
const TOP = 10

interface Quotas {
  groups: number
  /** Of the tests in one group or gate failure. */
  tests: number
  pairs: number
  nameWidth: number
}

/** A report that fits a pull-request comment, unless `all` is set. */
export function renderMarkdown(report: Report, { all = false } = {}): string {
  const tests = new Map(report.tests.map((test) => [test.id, test]))
  const within = (quotas: Quotas): string => new MarkdownPage(report, tests, quotas).render()
  if (all) return within({ groups: Infinity, tests: Infinity, pairs: Infinity, nameWidth: Infinity })
  for (let groups = 100; groups >= 6; groups >>= 1) {
    const text = within({ groups, tests: TOP, pairs: TOP, nameWidth: 300 })
    if (text.length <= MOST_CHARACTERS) return text
  }
  return within({ groups: 5, tests: 3, pairs: TOP, nameWidth: 80 })
}

/** In a code span nothing is markup, a mention or a link. Only a table's bar still needs care. */
function code(text: string, { inTable = false } = {}): string {
  const shown = inTable
    ? printable(text).replace(/\\*\|/g, (bar) => `${bar.slice(0, -1)}${bar.slice(0, -1)}\\|`)
    : printable(text)
  const longestRun = (shown.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 0)
  const fence = '`'.repeat(longestRun + 1)
  const pad = longestRun > 0 || /^ |^$| $/.test(shown) ? ' ' : ''
  return `${fence}${pad}${shown}${pad}${fence}`
}

/** For a message that may quote a path or a name. */
function plain(text: string): string {
  return printable(shorten(text, 500))
    .replace(/[\\`*_[\]<>|~&#$!]/g, '\\$&')
    .replaceAll('@', '@\u200B')
}

function table(heads: readonly string[], rows: readonly (string | number)[][]): string {
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

const more = (rest: number): string[] => (rest > 0 ? [`… and ${count(rest, 'more', 'more')}`] : [])

class MarkdownPage {
  readonly #report: Report
  readonly #tests: Map<string, ReportedTest>
  readonly #quotas: Quotas

  constructor(report: Report, tests: Map<string, ReportedTest>, quotas: Quotas) {
    this.#report = report
    this.#tests = tests
    this.#quotas = quotas
  }

  render(): string {
    const duplicates = this.#report.summary.copies === null ? this.#duplicates() : this.#variants()
    const findings = [...duplicates, ...this.#subsets(), ...this.#similar(), ...this.#removable()]
    const caveat = this.#report.mutants
      ? '_Tests that run the same code and kill the same mutants can still catch different faults._'
      : '_Tests that run the same code can check different things._'
    const blocks = [
      '## Test overlap',
      ...this.#summary(),
      ...this.#warnings(),
      ...this.#gate(),
      ...this.#copies(),
      ...findings,
      ...this.#refuted(),
      ...(findings.length > 0 ? [caveat] : []),
    ]
    return `${blocks.join('\n\n')}\n`
  }

  #name(id: string, inTable = false): string {
    const { line } = this.#tests.get(id)!
    return code(shorten(id, this.#quotas.nameWidth), { inTable }) + (line === null ? '' : ` (line ${line})`)
  }

  #summary(): string[] {
    const { summary, level, run } = this.#report
    const { duplicates, subsets, similarPairs } = summary
    const cells = Object.entries({
      ...(summary.copies !== null && { Copies: summary.copies, Variants: this.#report.variants.length }),
      ...(!run.leaveOneOut && { Duplicates: duplicates, Subsets: subsets, 'Similar pairs': similarPairs }),
      'A quick run could leave out': summary.removable,
      'Set aside': summary.setAside,
      Kept: summary.kept,
    })
    const subject = summary.setAside > 0 ? 'test that could be compared' : 'test'
    return [
      `${count(summary.tests, 'test')}, compared by ${level}.${summary.copies === 0 ? ` **No copies:** no ${subject} repeats another.` : ''}`,
      table(
        cells.map(([head]) => head),
        [cells.map(([, value]) => value)],
      ),
    ]
  }

  #warnings(): string[] {
    const { problems, partial, notes, shard, leaveOneOut } = this.#report.run
    return [
      problems.length > 0 && `**The data is incomplete:** ${plain(problems.slice(0, 3).join('; '))}.`,
      partial.length > 0 && `This is a partial run, so it may miss overlap: ${plain(partial.join('; '))}.`,
      isOneOfSeveralShards(this.#report) && `This is shard ${shard!.index}/${shard!.count}, which does not gate.`,
      leaveOneOut && 'Leave-one-out mode cannot give duplicates, subsets or similar pairs.',
      ...this.#report.unparsedFiles
        .slice(0, 3)
        .map((file) => `No copies were looked for in ${code(file)}, which test-overlap cannot parse.`),
      ...notes.slice(0, TOP).map(plain),
    ].flatMap((warning) => (warning ? [`> ${warning}`] : []))
  }

  #gate(): string[] {
    const { gate, baseline } = this.#report
    if (!gate.active) return []
    const known = baseline
      ? [`The baseline ${code(baseline.name)} holds ${count(baseline.known, 'finding')} of this run.`]
      : []
    const kinds = new Map([
      ...this.#report.variants.map(({ test }) => [test, ', a variant'] as const),
      ...this.#report.copies.map(({ test }) => [test, ', a copy'] as const),
    ])
    const failures = gate.failures.flatMap((failure) => {
      const { message, tests } = failure
      const shown = tests.slice(0, this.#quotas.tests)
      const items = [...shown.map((id) => this.#name(id) + (kinds.get(id) ?? '')), ...more(tests.length - shown.length)]
      return [
        `**Gate failed:** ${plain(message)}.`,
        items.map((item) => `- ${item}`).join('\n'),
        remediesFor(failure, this.#report).join(' '),
      ].filter(Boolean)
    })
    return [...(gate.passed ? ['**Gate passed.**'] : failures), ...known]
  }

  #copies(): string[] {
    const { repeatedFiles, run } = this.#report
    const copies = ownCopies(this.#report)
    const items = copies
      .slice(0, this.#quotas.groups)
      .flatMap(({ test, of }) => [
        `- ${this.#name(test)}`,
        `  - is a copy of ${this.#name(of)}`,
        ...(titlesDiffer(this.#tests.get(test)!.name, this.#tests.get(of)!.name) ? [`  - ${TITLES_DIFFER}`] : []),
      ])
    const command = canDedupe(run) ? ' `npx test-overlap dedupe` shows the edit.' : ''
    return [
      ...describeRepeatedFiles(repeatedFiles, run.tool).map(({ text }) => `**Run twice:** ${plain(text)}`),
      ...(copies.length === 0
        ? []
        : [
            '### Copies',
            `These can be deleted: ${COPY_MEANING}.${command}`,
            items.join('\n'),
            ...more(copies.length - this.#quotas.groups),
          ]),
    ]
  }

  #variants(): string[] {
    const { variants, folds = [] } = this.#report
    if (variants.length === 0) return []
    const rows = variants
      .toSorted(byLikeness)
      .slice(0, this.#quotas.groups)
      .map(({ test, of, difference }) => [
        this.#name(test, true),
        this.#name(of, true),
        describeDifference(difference, (value) => code(value, { inTable: true })),
      ])
    const folding = folds.length > 0 ? ` ${describeFolds(folds)}: \`npx test-overlap dedupe --fold\`.` : ''
    return [
      '### Variants',
      `These ${VARIANT_MEANING}.${folding}`,
      table(['Test', 'Variant of', 'Difference'], rows),
      ...more(variants.length - rows.length),
    ]
  }

  /** For a run that cannot tell copies from variants. */
  #duplicates(): string[] {
    const groups = this.#report.duplicates.filter(({ counted }) => counted.length > 0)
    if (groups.length === 0) return []
    const shown = groups.toSorted((a, b) => b.counted.length - a.counted.length).slice(0, this.#quotas.groups)
    const items = shown.flatMap(({ tests, counted, sameText }) => {
      const copies = new Set(sameText.flatMap((ids) => ids.slice(1)))
      const twins = counted
        .slice(0, this.#quotas.tests)
        .map((id) => this.#name(id) + (copies.has(id) ? ', same text' : ''))
      const lines = [...twins, ...more(counted.length - twins.length)]
      return [`- ${this.#name(tests[0])}`, ...lines.map((line) => `  - ${line}`)]
    })
    return [
      '### Duplicates',
      `These run exactly the same code${this.#report.mutants ? ' and kill the same mutants' : ''}.`,
      items.join('\n'),
      ...more(groups.length - shown.length),
    ]
  }

  #subsets(): string[] {
    const { subsets } = this.#report
    if (subsets.length === 0) return []
    const rows = subsets
      .slice(0, this.#quotas.pairs)
      .map(({ test, of, ratio }) => [this.#name(test, true), this.#name(of, true), formatPercent(ratio)])
    return ['### Subsets', table(['Test', 'Contained in', 'Share'], rows), ...more(subsets.length - rows.length)]
  }

  /** Where tests were not compared, these are all that there is to act on. */
  #removable(): string[] {
    const { removable, run } = this.#report
    if (!run.leaveOneOut || removable.length === 0) return []
    const items = removable.slice(0, this.#quotas.groups).map((id) => `- ${this.#name(id)}`)
    return ['### Tests that a quick run could leave out', items.join('\n'), ...more(removable.length - items.length)]
  }

  #refuted(): string[] {
    const { refuted } = this.#report
    if (refuted.length === 0) return []
    const cell = (text: string): string => code(shorten(text, Math.min(this.#quotas.nameWidth, 120)), { inTable: true })
    const rows = refuted
      .slice(0, this.#quotas.pairs)
      .map(({ tests, killedBy, mutant }) => [
        this.#name(killedBy, true),
        this.#name(tests[tests[0] === killedBy ? 1 : 0], true),
        `${cell(`${mutant.file}:${mutant.line}`)}: ${cell(mutant.original)} to ${cell(mutant.replacement)}`,
      ])
    return [
      '### Not duplicates',
      'These run the same code, but a mutant tells them apart.',
      table(['Catches it', 'Misses it', 'Mutant'], rows),
      ...more(refuted.length - rows.length),
    ]
  }

  #similar(): string[] {
    const { similar, summary, threshold } = this.#report
    if (similar.length === 0) return []
    const rows = similar
      .slice(0, this.#quotas.pairs)
      .map(({ tests, similarity }) => [...tests.map((id) => this.#name(id, true)), formatPercent(similarity)])
    return [
      '### Similar pairs',
      `These have ${formatPercent(threshold)} or more of their code in common.`,
      table(['Test', 'Other test', 'In common'], rows),
      ...more(summary.similarPairs - rows.length),
    ]
  }
}
