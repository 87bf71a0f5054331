import { PROVIDERS } from '@test-overlap/capture'
import { DEFAULT_LIMIT, DEFAULT_THRESHOLD, LEVELS, LIMITED_KINDS, RUNNER_NAMES } from '@test-overlap/core'
import type { LimitName } from '@test-overlap/core'
import { REPORT_FORMATS } from '@test-overlap/report'
import * as v from 'valibot'
import { DEFAULT_BASELINE_DIR, DEFAULT_HISTORY_FILE, DEFAULT_OUTPUT_DIR, durationMs } from './types.js'
import type { Options } from './types.js'

/** The values that an option takes. */
export interface ValueType {
  schema: v.GenericSchema
  /** Completes "It must be …". */
  expected: string
  /** The name of its value in `--help`. A switch has none. */
  placeholder?: string
  isList?: boolean
  /** Reads a flag or an environment variable. Text that makes no sense is returned as it is, for `schema` to refuse. */
  fromText(text: string): unknown
}

export interface OptionSpec {
  group: 'analysis' | 'gate' | 'capture' | 'output' | 'driver' | 'verify' | 'setup'
  type: ValueType
  help: string
  short?: string
  /** The help of a switch's `--no-` flag, if it has one. */
  helpWhenOff?: string
}

const asNumber = (text: string): unknown => (/^[-+]?(?:\d+\.?\d*|\.\d+)$/.test(text.trim()) ? Number(text) : text)
const text = v.pipe(v.string(), v.nonEmpty())

const wholeNumber: ValueType = {
  schema: v.pipe(v.number(), v.integer(), v.minValue(0)),
  expected: 'a whole number, 0 or more',
  placeholder: 'n',
  fromText: asNumber,
}
const numberUpTo = (most: number): ValueType => ({
  schema: v.pipe(v.number(), v.minValue(0), v.maxValue(most)),
  expected: `a number from 0 to ${most}`,
  placeholder: `0..${most}`,
  fromText: asNumber,
})
const oneOf = (names: readonly string[]): ValueType => ({
  schema: v.picklist(names),
  expected: `one of ${names.join(', ')}`,
  placeholder: names.join('|'),
  fromText: String,
})
const onOrOff: ValueType = {
  schema: v.boolean(),
  expected: 'true or false',
  fromText: (value) => (/^(?:1|true)$/i.test(value) ? true : /^(?:0|false)$/i.test(value) ? false : value),
}
const path = (placeholder: string): ValueType => ({ schema: text, expected: 'a path', placeholder, fromText: String })
const listOf = (item: v.GenericSchema, placeholder: string): ValueType => ({
  schema: v.union([item, v.array(item)]),
  expected: `a ${placeholder} or a list of them`,
  placeholder,
  isList: true,
  // A comma inside braces belongs to a glob.
  fromText: (value) => value.split(/,(?![^{]*\})/).map((part) => part.trim()),
})
const globs = listOf(text, 'glob')
const words = (placeholder: string, expected: string): ValueType => ({ ...path(placeholder), expected })
const nameOrPath = words('name|file', 'a name or a path')

const limits = LIMITED_KINDS.map(({ limit, many }): [LimitName, OptionSpec] => [
  limit,
  { group: 'gate', type: wholeNumber, help: `fail on more ${many} than this` },
])

/** Every option, once. Flags, environment variables, validation and `--help` all come from here. */
export const OPTIONS: Record<keyof Options, OptionSpec> = {
  level: {
    group: 'analysis',
    type: oneOf(LEVELS),
    help: 'what tests are compared by (default: block, or mutant after verify)',
  },
  threshold: {
    group: 'analysis',
    type: numberUpTo(1),
    short: 't',
    help: `the least share of code that makes a pair similar (default: ${DEFAULT_THRESHOLD})`,
  },
  countTableRows: { group: 'analysis', type: onOrOff, help: 'also pair the rows of one table, such as test.each' },
  limit: { group: 'analysis', type: wholeNumber, help: `similar pairs to list; 0 is all (default: ${DEFAULT_LIMIT})` },
  keep: {
    group: 'analysis',
    type: listOf(v.union([text, v.instance(RegExp)]), 'pattern'),
    help: 'keep tests whose id has this text, or whose id or file matches this glob; repeatable',
  },
  ...(Object.fromEntries(limits) as Record<LimitName, OptionSpec>),
  maxDuplicatePercent: { group: 'gate', type: numberUpTo(100), help: 'fail when more of the tests are duplicates' },
  qualityGate: { group: 'gate', type: onOrOff, help: 'with no other limit, the same as --max-duplicates 0' },
  baseline: { group: 'gate', type: nameOrPath, help: 'fail only on findings that this baseline does not hold' },
  saveBaseline: { group: 'gate', type: nameOrPath, help: 'save the findings as a baseline' },
  baselineDir: {
    group: 'gate',
    type: path('dir'),
    help: `where named baselines are (default: ${DEFAULT_BASELINE_DIR})`,
  },
  provider: { group: 'capture', type: oneOf(PROVIDERS), help: 'where coverage comes from (default: v8)' },
  include: { group: 'capture', type: globs, help: 'measure only these files; repeatable' },
  exclude: { group: 'capture', type: globs, help: 'do not measure these files; repeatable' },
  outputDir: { group: 'capture', type: path('dir'), help: `where runs are saved (default: ${DEFAULT_OUTPUT_DIR})` },
  mutate: { group: 'verify', type: globs, help: 'mutate only these source files; repeatable' },
  operators: {
    group: 'verify',
    type: oneOf(['all', 'stryker']),
    help: "which mutants to make: all (default), or Stryker's alone",
  },
  includeSlow: { group: 'verify', type: onOrOff, help: 'also replay the tests that are far slower than the rest' },
  static: { group: 'verify', type: onOrOff, help: 'also try mutants that act only while a module loads; slow' },
  budget: {
    group: 'verify',
    type: {
      schema: v.pipe(
        v.string(),
        v.check((value) => durationMs(value) !== null),
      ),
      expected: 'a duration, such as 90s or 5m',
      placeholder: 'time',
      fromText: String,
    },
    help: 'stop replaying after this long, such as 90s or 5m',
  },
  mutants: { group: 'verify', type: path('file'), help: "take the evidence from Stryker's JSON report" },
  format: {
    group: 'output',
    // Which names there are is known only once the plugins have loaded.
    type: words(Object.keys(REPORT_FORMATS).join('|'), 'the name of a format'),
    short: 'f',
    help: 'default: by the extension of --output, else text',
  },
  output: { group: 'output', type: path('file'), short: 'o', help: 'write the report to a file' },
  all: { group: 'output', type: onOrOff, help: 'show every finding and test in a text or Markdown report' },
  html: {
    group: 'output',
    type: onOrOff,
    help: 'also write report.html in the output folder (default: only after running the tests)',
    helpWhenOff: 'do not write report.html',
  },
  github: {
    group: 'output',
    type: onOrOff,
    help: 'write annotations and a job summary (default: under GitHub Actions)',
    helpWhenOff: 'write nothing for GitHub Actions',
  },
  saveHistory: { group: 'output', type: onOrOff, help: 'add the score and counts to the history that trend shows' },
  historyFile: { group: 'output', type: path('file'), help: `default: ${DEFAULT_HISTORY_FILE}` },
  jobs: {
    group: 'driver',
    type: {
      ...wholeNumber,
      schema: v.pipe(v.number(), v.integer(), v.minValue(1)),
      expected: 'a whole number, 1 or more',
    },
    short: 'j',
    help: 'tests to run at once (default: the cores for gtest, else 1)',
  },
  timeout: {
    group: 'driver',
    type: {
      schema: v.pipe(v.number(), v.minValue(0)),
      expected: 'a number, 0 or more',
      placeholder: 'seconds',
      fromText: asNumber,
    },
    help: 'seconds that one test may take; 0 is no limit (default: 300)',
  },
  shard: { group: 'driver', type: words('i/n', 'a part, such as 1/3'), help: 'run one part of the suite, such as 1/3' },
  env: {
    group: 'driver',
    type: { ...listOf(text, 'NAME=value'), fromText: String },
    help: 'add NAME=value to the environment of every command; repeatable',
  },
  path: { group: 'driver', type: listOf(text, 'folder'), help: 'put a folder at the front of PATH; repeatable' },
  wrap: {
    group: 'driver',
    type: words('command', 'a command'),
    help: 'run every command through this launcher, such as a container',
  },
  fresh: { group: 'driver', type: onOrOff, help: 'do not resume an interrupted run' },
  since: {
    group: 'setup',
    type: words('ref', 'a branch or a commit'),
    help: 'judge only the tests that were added or edited since this branch or commit',
  },
  runner: { group: 'setup', type: oneOf(RUNNER_NAMES), help: 'default: the one that the project uses' },
  config: { group: 'setup', type: path('file'), short: 'c', help: 'default: the nearest test-overlap.config.* file' },
}

export function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`
}

export function variableOf(name: string): string {
  return `TEST_OVERLAP_${name.replace(/[A-Z]/g, '_$&').toUpperCase()}`
}
