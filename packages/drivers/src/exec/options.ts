import { join, resolve } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import { fill, splitWords } from '../engine/words.js'

/** Each command is text to split into words. `{test}`, `{coverage}` and `{dir}` in a word are filled in. */
export interface ExecOptions {
  /** Prints one test's name a line. Without it, `run` is the only test. */
  list?: string
  run: string | readonly string[]
  /** Turns what `run` left into the coverage file. */
  collect?: string
  /** Default: a file in each test's own folder. */
  coverage?: string
  /** Loads the code but runs no test. */
  shared?: string
  prepare?: string
  cleanUp?: string
  /** The id of the only test. Default: its command. */
  name?: string
}

type Command = readonly string[]

/** The options, with each command split into its words. */
export interface Commands extends Partial<Record<'list' | 'collect' | 'shared' | 'prepare' | 'cleanUp', Command>> {
  run: Command
  /** The path of the coverage file, with its placeholders. */
  coverage: string
}

/** What the placeholders stand for in one run of a command. */
export type Placeholders = Record<'test' | 'dir' | 'coverage', string>

export function commandsOf(options: ExecOptions): Commands {
  const words = (text: string | undefined, flag: string): Command | undefined =>
    text === undefined ? undefined : splitWords(text, flag)
  const commands: Commands = {
    run: typeof options.run === 'string' ? splitWords(options.run, '--run') : options.run,
    list: words(options.list, '--list'),
    collect: words(options.collect, '--collect'),
    shared: words(options.shared, '--shared'),
    prepare: words(options.prepare, '--prepare'),
    cleanUp: words(options.cleanUp, '--clean-up'),
    coverage: options.coverage ?? join('{dir}', 'coverage'),
  }
  checkTemplates(options, commands.run, commands.collect ?? [])
  return commands
}

export function placeholdersFor({ coverage }: Commands, test: string, dir: string): Placeholders {
  return { test, dir, coverage: resolve(fill(coverage, { test, dir })) }
}

export function filled(command: Command, values: Placeholders): string[] {
  return command.map((word) => fill(word, values))
}

function checkTemplates(options: ExecOptions, run: readonly string[], collect: readonly string[]): void {
  if (options.list !== undefined && !run.some((word) => word.includes('{test}'))) {
    throw new OverlapError('The command has no {test}, so it would run the same thing for every name.', {
      hint: 'Put {test} where the name of one test goes.',
    })
  }
  if (options.coverage === undefined && ![...run, ...collect].some((word) => word.includes('{coverage}'))) {
    throw new OverlapError('Nothing says where the command leaves its coverage.', {
      hint: 'Name the file with --coverage, or have the command write to {coverage}.',
    })
  }
}
