import {
  capitalize,
  count,
  describeReason,
  formatPercent,
  isOneOfSeveralShards,
  KINDS,
  TEXT_KINDS,
} from '@test-overlap/core'
import type { FindingKind, Report, ReportedTest } from '@test-overlap/core'
import { changeItemsOf, describeChange, gapsOf } from './change.js'
import { isRetitled, listFindings, ofKind } from './findings.js'
import type { ListedFinding } from './findings.js'
import { shownFailures } from './gate-failures.js'
import {
  canDedupe,
  canPruneHollow,
  PRUNES_HOLLOW,
  describeFolds,
  describeOutranked,
  describeRepeatedFiles,
  isAllClear,
  searchedForCopies,
  TITLES_DIFFER,
} from './portable/repeats.js'
import { printable, shorten } from './terminal.js'

/** GitHub refuses a comment of over 65,536 characters. */
const MOST_CHARACTERS = 60_000
const TOP = 10
const DELETING_COMMANDS: Partial<Record<FindingKind, string>> = { copy: 'dedupe', 'likely-copy': 'dedupe --likely' }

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
  const findings = listFindings(report)
  const within = (quotas: Quotas): string => new MarkdownPage(report, tests, findings, quotas).render()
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
  readonly #listed: ListedFinding[]
  readonly #shown: ListedFinding[]
  readonly #quotas: Quotas

  constructor(report: Report, tests: Map<string, ReportedTest>, findings: ListedFinding[], quotas: Quotas) {
    this.#report = report
    this.#tests = tests
    this.#listed = findings
    this.#shown = findings.filter(({ isOutranked }) => !isOutranked)
    this.#quotas = quotas
  }

  render(): string {
    const { summary, repeatedFiles, run, change } = this.#report
    if (change) return this.#change()
    const duplicates = summary.copies === null ? this.#duplicates() : this.#variants()
    const findings = [...duplicates, ...this.#subsets(), ...this.#similar(), ...this.#removable()]
    const caveat = this.#report.mutants
      ? '_Tests that run the same code and kill the same mutants can still catch different faults._'
      : '_Tests that run the same code can check different things._'
    const blocks = [
      '## Test overlap',
      ...this.#summary(),
      ...this.#warnings(),
      ...this.#gate(),
      ...describeRepeatedFiles(repeatedFiles, run.tool).map(({ text }) => `**Run twice:** ${plain(text)}`),
      ...TEXT_KINDS.flatMap(({ kind }) => this.#toActOn(kind)),
      ...findings,
      ...this.#refuted(),
      ...(findings.length > 0 ? [caveat] : []),
    ]
    return `${blocks.join('\n\n')}\n`
  }

  #change(): string {
    const { gate } = this.#report
    const nameOf = ({ name, file, line }: ReportedTest, isOther: boolean): string =>
      code(shorten(name, this.#quotas.nameWidth)) + (isOther ? ` (${code(`${file}:${line}`)})` : '')
    const items = changeItemsOf(this.#report, nameOf, code).map(
      ({ place: { file, line }, level, text }) => `- **${capitalize(level)}** at ${code(`${file}:${line}`)}: ${text}`,
    )
    const verdict = gate.passed
      ? '**Gate passed.**'
      : `**Gate failed:** ${plain(gate.failures.map(({ message }) => message).join('; '))}.`
    const blocks = [
      '## Test overlap',
      [describeChange(this.#report, code), ...(gate.active ? [verdict] : [])].join(' '),
      ...this.#warnings(),
      items.slice(0, this.#quotas.groups).join('\n'),
      ...more(items.length - this.#quotas.groups),
    ]
    return `${blocks.filter(Boolean).join('\n\n')}\n`
  }

  #name(id: string, inTable = false): string {
    const { line } = this.#tests.get(id)!
    return code(shorten(id, this.#quotas.nameWidth), { inTable }) + (line === null ? '' : ` (line ${line})`)
  }

  #summary(): string[] {
    const { summary, level, run } = this.#report
    const { duplicates, subsets, similarPairs } = summary
    const cells = Object.entries({
      ...Object.fromEntries(
        TEXT_KINDS.filter(({ kind, key }) => (kind === 'copy' ? summary[key] !== null : summary[key])).map(
          ({ key, many }) => [capitalize(many), summary[key]!],
        ),
      ),
      ...(summary.copies !== null && { Variants: this.#report.variants.length }),
      ...(!run.leaveOneOut && { Duplicates: duplicates, Subsets: subsets, 'Similar pairs': similarPairs }),
      'A quick run could leave out': summary.removable,
      'Set aside': summary.setAside,
      Kept: summary.kept,
    })
    const subject =
      searchedForCopies(summary, this.#report.tests) < summary.tests ? 'test that could be compared' : 'test'
    return [
      `${count(summary.tests, 'test')}, compared by ${level}.${isAllClear(summary) ? ` **No copies:** no ${subject} repeats another.` : ''}`,
      table(
        cells.map(([head]) => head),
        [cells.map(([, value]) => value)],
      ),
    ]
  }

  #warnings(): string[] {
    const { problems, notes, shard, leaveOneOut } = this.#report.run
    const partial = gapsOf(this.#report)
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
    const failures = shownFailures(this.#report, this.#shown).flatMap(({ message, tests, remedies }) => {
      const shown = tests.slice(0, this.#quotas.tests).map(({ id, finding }) => {
        const kind = finding && KINDS[finding.kind]
        return this.#name(id) + (kind?.basis === 'text' || kind?.refines ? `, a ${kind.one}` : '')
      })
      const items = [...shown, ...more(tests.length - shown.length)]
      return [
        `**Gate failed:** ${plain(message)}.`,
        items.map((item) => `- ${item}`).join('\n'),
        remedies.join(' '),
      ].filter(Boolean)
    })
    return [...(gate.passed ? ['**Gate passed.**'] : failures), ...known]
  }

  /** The heading of a kind, what it means, its first findings as `draw` lays them out, and a count of the rest. */
  #section(
    kind: FindingKind,
    quota: number,
    draw: (findings: ListedFinding[]) => string,
    { advice = '', unlisted = 0 } = {},
  ): string[] {
    const findings = ofKind(this.#shown, kind)
    if (findings.length === 0) return []
    const { many, meaning } = KINDS[kind]
    const outranked = this.#listed.filter((finding) => finding.kind === kind && finding.isOutranked).length
    return [
      `### ${capitalize(many)}`,
      `These ${meaning(this.#report)}.${advice && ` ${advice}`}`,
      draw(findings.slice(0, quota)),
      ...more(Math.max(0, findings.length - quota) + unlisted),
      ...(outranked > 0 ? [describeOutranked(outranked)] : []),
    ]
  }

  #toActOn(kind: FindingKind): string[] {
    const itemOf = (finding: ListedFinding): string => {
      const { test, other, place } = finding
      const why = describeReason(finding, code)
      const at = place.line === test.line && place.file === test.file ? '' : ` (${code(`${place.file}:${place.line}`)})`
      const remarks = [
        other && `is a ${KINDS[kind].relation} ${this.#name(other.id)}`,
        why && why + at,
        isRetitled(finding) && TITLES_DIFFER,
        KINDS[kind].remedies?.[finding.reason],
      ]
      return [`- ${this.#name(test.id)}`, ...remarks.flatMap((remark) => (remark ? `  - ${remark}` : []))].join('\n')
    }
    const command = canDedupe(this.#report.run) && DELETING_COMMANDS[kind]
    const advice = command
      ? `\`npx test-overlap ${command}\` shows the edit.`
      : kind === 'hollow' && canPruneHollow(this.#report.run, this.#report.hollow)
        ? `\`npx test-overlap prune --hollow\` ${PRUNES_HOLLOW}.`
        : ''
    return this.#section(kind, this.#quotas.groups, (findings) => findings.map(itemOf).join('\n'), { advice })
  }

  #variants(): string[] {
    const { folds = [] } = this.#report
    const advice = folds.length > 0 ? `${describeFolds(folds)}: \`npx test-overlap dedupe --fold\`.` : ''
    const rowOf = (finding: ListedFinding): string[] => [
      this.#name(finding.test.id, true),
      this.#name(finding.other!.id, true),
      describeReason(finding, (value) => code(value, { inTable: true })),
    ]
    const draw = (findings: ListedFinding[]): string => table(['Test', 'Variant of', 'Difference'], findings.map(rowOf))
    return this.#section('variant', this.#quotas.groups, draw, { advice })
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
      `These ${KINDS.duplicate.meaning(this.#report)}.`,
      items.join('\n'),
      ...more(groups.length - shown.length),
    ]
  }

  #subsets(): string[] {
    const rowOf = ({ test, other, share }: ListedFinding): string[] => [
      this.#name(test.id, true),
      this.#name(other!.id, true),
      formatPercent(share!),
    ]
    return this.#section('subset', this.#quotas.pairs, (found) =>
      table(['Test', 'Contained in', 'Share'], found.map(rowOf)),
    )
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
    const { similar, summary } = this.#report
    const rowOf = ({ test, other, share }: ListedFinding): string[] => [
      this.#name(other!.id, true),
      this.#name(test.id, true),
      formatPercent(share!),
    ]
    const draw = (findings: ListedFinding[]): string => table(['Test', 'Other test', 'In common'], findings.map(rowOf))
    return this.#section('similar', this.#quotas.pairs, draw, { unlisted: summary.similarPairs - similar.length })
  }
}
