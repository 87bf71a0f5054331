import type { DriverContext, Outcome } from '../contract.js'

/** Runs the command that was given with `flag`, and stops the driver if it fails. */
export function mustRun(
  context: DriverContext,
  command: readonly string[],
  flag: string,
  { wholeOutput = false }: { wholeOutput?: boolean } = {},
): Promise<Outcome> {
  return context.execOrStop(
    command,
    { message: `The ${flag} command failed: ${command.join(' ')}`, hint: 'Check that it runs from this folder.' },
    { wholeOutput },
  )
}
