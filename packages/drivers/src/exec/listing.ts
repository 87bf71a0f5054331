import { OverlapError } from '@test-overlap/core'
import type { DriverContext, Unit } from '../contract.js'
import { mustRun } from './must-run.js'

/** The tests that the --list command names. */
export async function listTests(context: DriverContext, command: readonly string[]): Promise<Unit[]> {
  const { stdout } = await mustRun(context, command, '--list', { wholeOutput: true })
  const names = stdout.split(/\r\n?|\n/)
  const garbled = names.findIndex((name) => name.includes('\uFFFD') || name.includes('\0'))
  if (garbled >= 0) {
    throw new OverlapError(`Line ${garbled + 1} from the --list command is not UTF-8: ${names[garbled]}`, {
      hint: 'Have it print UTF-8, one name a line.',
    })
  }
  return [...new Set(names.map((name) => name.trim()).filter(Boolean))].map((id) => ({ id }))
}
