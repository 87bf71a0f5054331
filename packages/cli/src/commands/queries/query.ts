import { parseValue, warn } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import type { Colors } from '@test-overlap/report'
import { Option } from 'commander'
import type { Command } from 'commander'
import { addAnswerFlags, answer } from '../../answer.js'
import type { AnswerFlags } from '../../answer.js'
import { addFlags } from '../../flags.js'

export type QueryFlags = AnswerFlags & Pick<Options, 'config' | 'outputDir'> & { root?: string; limit?: number }

/** `listed` completes "how many … to list". */
export function limitFlag(listed: string, byDefault: string): Option {
  const option = new Option('--limit <n>', `how many ${listed} to list; 0 is all (default: ${byDefault})`)
  return option.argParser((text) => parseValue('limit', text, '--limit'))
}

/** The flags of a query about one run. */
export function addQueryFlags(command: Command): Command {
  command.option('--root <dir>', "where the run's paths start (default: found from the working folder)")
  addAnswerFlags(command).option('--output-dir <dir>', 'where the last run is (default: .test-overlap)')
  return addFlags(command)
}

/** A query's own flags share names with options of the report, so only these go to the setup. */
export function setupFlags({ config, outputDir }: QueryFlags): Options {
  return { config, outputDir }
}

/** Warnings come last, where a long list cannot push them off the screen. */
export function answerQuery(
  data: { warnings: string[] },
  render: (colors: Colors) => string[],
  flags: AnswerFlags,
): void {
  answer(data, (colors) => `${render(colors).join('\n')}\n`, flags)
  warn(data.warnings)
}

export function ignoreFlag(): Option {
  return new Option(
    '--ignore <glob>',
    'changed files unknown to the run that no test depends on; repeatable',
  ).argParser((glob, earlier: string[] = []) => (glob ? [...earlier, glob] : earlier))
}
