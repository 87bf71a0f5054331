import { formatPercent } from '../wording.js'
import type { Quote } from '../wording.js'
import { describeValues } from './differing-values.js'

/** Words a reason that speaks of the user's code. `quote` marks a value as code in the format at hand. */
type Wording = (values: readonly string[], quote: Quote) => string

export interface Kind {
  /** `text` rests on what tests do and check, and asks for action. `change` is a remark on a new test. `coverage` rests only on the code that they ran. */
  basis: 'text' | 'change' | 'coverage'
  /** What a finding is about. A `test` is shown once, under its strongest kind. A `set` is only ever listed whole. */
  about: 'test' | 'pair' | 'set'
  /** While it does not fail the gate. */
  severity: 'warning' | 'note'
  /** Its key in the summary and in a baseline. */
  key?: string
  /** The option that limits how many there may be. */
  limit?: string
  /** The kind that counts it, limits it and names it in CSV and SARIF, where it only says more about one of those. */
  refines?: string
  one: string
  many: string
  /** At most seven characters, for the terminal's first column. Without one, its share stands there. */
  label?: string
  /** Follows `many` in a heading. */
  meaning(report: { threshold: number; level: string; mutants?: { leftOut: number } }): string
  /** Stands between the test and the one that it is related to. Absent for a finding about one test alone. */
  relation?: string
  /** A whole sentence. `why` is the wording of the reason. */
  describe(parts: { test: string; other: string; why: string; share: string }): string
  /** Its codes, with those that are easiest to act on first. */
  reasons: Record<string, string | Wording>
  /** How to mend it, by reason, where that depends on the reason. */
  remedies?: Record<string, string>
  /** For annotations and SARIF. */
  rule: { name: string; title: string; text: string; help?: string }
}

const naming =
  (text: string): Wording =>
  ([value], quote) =>
    value === undefined ? text : `${text}: ${quote(value)}`

/** Every kind of finding, from the strongest. Reports, the gate, baselines and options are all made from this. */
const TABLE = {
  copy: {
    basis: 'text',
    about: 'test',
    severity: 'warning',
    key: 'copies',
    limit: 'maxCopies',
    one: 'copy',
    many: 'copies',
    label: 'copy',
    meaning: () => 'can be deleted: another test does and checks all that they do',
    relation: 'copy of',
    describe: ({ test, other }) => `${test} is a copy of ${other}, which does and checks all that it does.`,
    reasons: { equal: '', contained: '' },
    remedies: {
      contained:
        'A contained test is a part of a longer one. If it states a rule of its own, keep it with a keep comment.',
    },
    rule: {
      name: 'CopiedTest',
      title: 'Copy of another test',
      text: 'Another test does and checks all that this test does.',
      help: 'Delete the copy, or mend it if it was meant to test something else.',
    },
  },
  hollow: {
    basis: 'text',
    about: 'test',
    severity: 'warning',
    key: 'hollow',
    limit: 'maxHollow',
    one: 'hollow test',
    many: 'hollow tests',
    label: 'hollow',
    meaning: () => 'cannot catch a wrong result',
    describe: ({ test, why }) => `${test} cannot catch a wrong result: ${why}.`,
    reasons: {
      'no-project-code': ([name, exporter], quote) =>
        `it runs none of the project's code${name ? `, only its own ${quote(name)}` : ''}${exporter ? `, which ${quote(exporter)} exports too` : ''}`,
      'checks-never-ran': 'none of its checks ran',
      'failure-swallowed': 'a failure of its check is swallowed',
      'constant-checks': 'its checks hold whatever the code does',
    },
    remedies: {
      'no-project-code': 'Import and call the real code, or delete the test.',
      'checks-never-ran':
        'Give each check a matcher, and put it where it must run, or demand it with expect.assertions.',
      'failure-swallowed': 'Move the check out of the try or the callback, or use toThrow or rejects.',
      'constant-checks': 'Check a value that the code gives.',
    },
    rule: {
      name: 'HollowTest',
      title: 'Hollow test',
      text: 'A test cannot catch a wrong result.',
      help: 'Mend each test so that a wrong result fails it, or delete it.',
    },
  },
  'likely-copy': {
    basis: 'text',
    about: 'test',
    severity: 'warning',
    key: 'likelyCopies',
    limit: 'maxLikelyCopies',
    one: 'likely copy',
    many: 'likely copies',
    label: 'likely',
    meaning: () => 'repeat another test, but one thing may differ',
    relation: 'likely copy of',
    describe: ({ test, other, why }) => `${test} repeats ${other}, but ${why}.`,
    reasons: {
      state: ([value], quote) =>
        `they may not start from the same state${value === undefined ? '' : `, since the code that they run reaches ${quote(value)}`}`,
      'set-up': naming('their set-up differs in a detail'),
      'computed-row': naming('a table row is computed, and may change'),
      concurrent: naming('other work ran at the same time'),
      random: naming('chance or the clock plays a part'),
      unmeasured: naming('what they ran could not be measured'),
      project: naming('they run in different projects or environments'),
    },
    rule: {
      name: 'LikelyCopiedTest',
      title: 'Likely copy of another test',
      text: 'A test repeats another, but one thing may differ.',
      help: 'Read both tests. If what may differ does not matter, delete the repeat; otherwise give it a keep comment.',
    },
  },
  unchecked: {
    basis: 'text',
    about: 'test',
    severity: 'note',
    key: 'unchecked',
    one: 'unchecked test',
    many: 'unchecked tests',
    label: 'note',
    meaning: () => 'check only that nothing throws',
    describe: ({ test }) => `${test} checks only that nothing throws.`,
    reasons: { 'no-checks': '' },
    remedies: { 'no-checks': 'Add a check, if one was meant.' },
    rule: {
      name: 'UncheckedTest',
      title: 'Test without a check',
      text: 'A test checks only that nothing throws.',
      help: 'Add a check, if one was meant.',
    },
  },
  'contains-old': {
    basis: 'change',
    about: 'test',
    severity: 'note',
    one: 'test that contains an older one',
    many: 'tests that contain an older one',
    label: 'note',
    meaning: () => 'do and check all that an older test does',
    relation: 'contains',
    describe: ({ test, other }) => `${test} does and checks all that ${other} does.`,
    reasons: { contains: '' },
    remedies: { contains: 'That older test can go.' },
    rule: {
      name: 'ContainsOlderTest',
      title: 'An older test can go',
      text: 'A new test does and checks all that an older one does.',
      help: 'Delete the older test, unless its focus is worth keeping.',
    },
  },
  variant: {
    basis: 'coverage',
    about: 'test',
    severity: 'warning',
    refines: 'duplicate',
    one: 'variant',
    many: 'variants',
    label: 'variant',
    meaning: () => 'run the same code as another test, but are no copies',
    relation: 'variant of',
    describe: ({ test, other, why }) => `${test} runs exactly the same code as ${other}, but is no copy: ${why}.`,
    reasons: {
      data: describeValues,
      checks: 'another check',
      state: 'an earlier test may have changed what it starts from',
      unparsed: 'its file does not parse',
      unread: 'its steps could not be read for certain',
      random: 'its input is random, or depends on the time',
      'own-name': 'it reads its own name',
      snapshot: 'its stored snapshot could not be compared',
      names: 'other types, or names that mean other things',
      'set-up': 'another set-up',
      steps: 'other steps',
      unknown: 'another body',
    },
    rule: { name: 'DuplicateTest', title: 'Duplicate test', text: 'A test runs exactly the same code as another.' },
  },
  duplicate: {
    basis: 'coverage',
    about: 'test',
    severity: 'warning',
    key: 'duplicates',
    limit: 'maxDuplicates',
    one: 'duplicate',
    many: 'duplicates',
    label: 'same',
    meaning: ({ level }) => `run exactly the same code${level === 'mutant' ? ' and kill the same mutants' : ''}`,
    relation: 'same as',
    describe: ({ test, other }) => `${test} runs exactly the same code as ${other}.`,
    reasons: { 'same-code': '' },
    rule: { name: 'DuplicateTest', title: 'Duplicate test', text: 'A test runs exactly the same code as another.' },
  },
  subset: {
    basis: 'coverage',
    about: 'test',
    severity: 'note',
    key: 'subsets',
    limit: 'maxSubsets',
    one: 'subset',
    many: 'subsets',
    meaning: () => 'run only code that one other test runs too',
    relation: 'within',
    describe: ({ test, other, share }) => `${test} runs only code that ${other} runs too, ${share} of it.`,
    reasons: { 'part-of-code': '' },
    rule: {
      name: 'SubsetTest',
      title: 'Test contained in another',
      text: 'A test runs only code that one other test runs too.',
    },
  },
  similar: {
    basis: 'coverage',
    about: 'pair',
    severity: 'note',
    key: 'similarPairs',
    limit: 'maxSimilar',
    one: 'similar pair',
    many: 'similar pairs',
    meaning: ({ threshold }) => `have ${formatPercent(threshold)} or more of their code in common`,
    relation: 'like',
    describe: ({ test, other, share }) => `${test} has ${share} of its code in common with ${other}.`,
    reasons: { 'common-code': '' },
    rule: { name: 'SimilarTests', title: 'Similar tests', text: 'Two tests have most of their code in common.' },
  },
  removable: {
    basis: 'coverage',
    about: 'set',
    severity: 'note',
    key: 'removable',
    one: 'removable test',
    many: 'removable',
    label: '',
    meaning: ({ level, mutants }) => {
      const loss = mutants?.leftOut ? 'but may be all that catches a mutant that was left out' : `with no ${level} lost`
      return `could be left out of a quick run, ${loss}. Deleting them can let bugs return`
    },
    describe: ({ test }) => `${test} covers nothing that the tests of a quick run do not.`,
    reasons: { covered: '' },
    rule: { name: 'RemovableTest', title: 'Removable test', text: 'A quick run could leave this test out.' },
  },
} as const satisfies Record<string, Kind>

export type FindingKind = keyof typeof TABLE
type Row = (typeof TABLE)[FindingKind]
type TextRow = Extract<Row, { basis: 'text' }>

export type CoverageKind = {
  [Name in FindingKind]: (typeof TABLE)[Name] extends { basis: 'coverage' } ? Name : never
}[FindingKind]
export type LimitName = Extract<Row, { limit: string }>['limit']
export type LimitedKey = Extract<Row, { limit: string }>['key']
/** The kinds with these keys are counted as null by a run that cannot tell them. */
export type TextKey = TextRow['key']

export const KINDS: Record<FindingKind, Kind> = TABLE
export const FINDING_KINDS = Object.keys(TABLE) as FindingKind[]

const rows = FINDING_KINDS.map((kind) => ({ kind, ...KINDS[kind] }))
type Listed<Keys> = Kind & Keys & { kind: FindingKind }

export const TEXT_KINDS = rows.filter(({ basis }) => basis === 'text') as Listed<{ key: TextKey }>[]
export const LIMITED_KINDS = rows.filter(({ limit }) => limit) as Listed<{ key: LimitedKey; limit: LimitName }>[]

/** The kind whose limit and baseline entry a finding falls under. */
export function countedKindOf(kind: FindingKind): FindingKind {
  return (KINDS[kind].refines as FindingKind | undefined) ?? kind
}

/** Empty where the kind says it all. */
export function describeReason(
  { kind, reason, values = [] }: { kind: FindingKind; reason: string; values?: readonly string[] },
  quote: Quote = String,
): string {
  const wording = KINDS[kind].reasons[reason]
  return typeof wording === 'function' ? wording(values, quote) : wording
}
