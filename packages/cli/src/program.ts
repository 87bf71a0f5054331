import { createRequire } from 'node:module'
import { ExitCode, presentError } from '@test-overlap/pipeline'
import { Command, CommanderError } from 'commander'
import { analyzeCommand } from './commands/analyze.js'
import { baselineCommand } from './commands/baseline.js'
import { checkCommand } from './commands/check.js'
import { dedupeCommand } from './commands/dedupe.js'
import { DRIVER_COMMANDS } from './commands/drivers/index.js'
import { exportCommand } from './commands/export.js'
import { mergeCommand } from './commands/merge.js'
import { pruneCommand } from './commands/prune.js'
import { QUERY_COMMANDS } from './commands/queries/index.js'
import { runCommand } from './commands/run.js'
import { scoreCommand } from './commands/score.js'
import { trendCommand } from './commands/trend.js'
import { verifyCommand } from './commands/verify.js'
import type { DefineCommand } from './flags.js'
import { recoverFromUnfinishedEdit } from './workflows/recovery.js'

/** By the heading under which `--help` lists them. */
const COMMANDS: Record<string, readonly DefineCommand[]> = {
  'Commands:': [checkCommand, runCommand, dedupeCommand],
  'Look closer, and delete more:': [analyzeCommand, verifyCommand, pruneCommand],
  'Ask about a run:': QUERY_COMMANDS,
  'Track a suite, and move its data:': [scoreCommand, trendCommand, baselineCommand, mergeCommand, exportCommand],
  'Other languages:': DRIVER_COMMANDS,
}

const EPILOGUE = `
In a Vitest or Jest project, start with \`test-overlap check\` for a pull request, or \`test-overlap run\` for the whole suite.

An option of the reporters can also be set as a variable: --max-copies is TEST_OVERLAP_MAX_COPIES.
Or as maxCopies in test-overlap.config.ts, .js or .json, or under "test-overlap" in package.json.
Exit codes: 0 fine; 1 the gate or the tests failed; 2 the tool could not run.`

export async function main(args: string[]): Promise<ExitCode> {
  let exitCode: ExitCode = ExitCode.Fine
  const program = new Command('test-overlap')
    .description(
      'Find the tests that add nothing: those that repeat another, and those that cannot catch a wrong result.',
    )
    .version(createRequire(import.meta.url)('../package.json').version)
    .showHelpAfterError('Add --help to see the commands and their options.')
    .addHelpText('after', EPILOGUE)
    .exitOverride()
    .hook('preAction', recoverFromUnfinishedEdit)
    // The arguments of each command are in its own help.
    .configureHelp({ subcommandTerm: (command) => command.name() })
  for (const [heading, commands] of Object.entries(COMMANDS)) {
    program.commandsGroup(heading)
    for (const define of commands) define(program, (code) => (exitCode = code))
  }
  program.commandsGroup('Help:').helpCommand(true)

  try {
    await program.parseAsync(args, { from: 'user' })
    return exitCode
  } catch (error) {
    if (!(error instanceof CommanderError)) return presentError(error, process.stderr)
    return error.exitCode === 0 ? ExitCode.Fine : ExitCode.CannotRun
  }
}
