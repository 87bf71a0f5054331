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

const COMMANDS: DefineCommand[] = [
  checkCommand,
  runCommand,
  analyzeCommand,
  dedupeCommand,
  verifyCommand,
  pruneCommand,
  exportCommand,
  mergeCommand,
  scoreCommand,
  trendCommand,
  baselineCommand,
]

const EPILOGUE = `
Start with \`test-overlap run\` in a Vitest or Jest project.

An option of the reporters can also be set as a variable: --max-copies is TEST_OVERLAP_MAX_COPIES.
Or as maxCopies in test-overlap.config.ts, .js or .json, or under "test-overlap" in package.json.
Exit codes: 0 fine; 1 the gate or the tests failed; 2 the tool could not run.`

export async function main(args: string[]): Promise<ExitCode> {
  let exitCode: ExitCode = ExitCode.Fine
  const program = new Command('test-overlap')
    .description('Find the tests that duplicate, contain or resemble others.')
    .version(createRequire(import.meta.url)('../package.json').version)
    .showHelpAfterError('Add --help to see the commands and their options.')
    .addHelpText('after', EPILOGUE)
    .exitOverride()
    .hook('preAction', recoverFromUnfinishedEdit)
  for (const define of [...COMMANDS, ...QUERY_COMMANDS, ...DRIVER_COMMANDS])
    define(program, (code) => (exitCode = code))

  try {
    await program.parseAsync(args, { from: 'user' })
    return exitCode
  } catch (error) {
    if (!(error instanceof CommanderError)) return presentError(error, process.stderr)
    return error.exitCode === 0 ? ExitCode.Fine : ExitCode.CannotRun
  }
}
