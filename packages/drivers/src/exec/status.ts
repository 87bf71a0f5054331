import type { Job, Outcome } from '../contract.js'
import { NOT_STARTED } from '../engine/launcher.js'

/** Automake's convention, which Meson and CTest know too. */
const SKIPPED = 77
const RAN_NOTHING =
  /^(?:Ran 0 tests|\[ {2}PASSED {2}\] 0 tests|testing: warning: no tests to run|No tests (?:were )?found|[#ℹ] tests 0$|\s*0 passing\b)/m

/** How a test's command ended. One that ran no test at all stops the driver, since every other would do the same. */
export function statusOf(job: Job, outcome: Outcome, program: string): 'passed' | 'failed' | 'skipped' {
  const { code } = outcome
  if (code === SKIPPED) return 'skipped'
  if (code === NOT_STARTED || RAN_NOTHING.test(outputOf(outcome))) {
    throw job.failure(outcome, {
      message: code === NOT_STARTED ? `Cannot run ${program}.` : `The command for ${job.units[0].id} ran no test.`,
      hint: 'Check the command, and that it takes the names as they are listed.',
    })
  }
  return code === 0 ? 'passed' : 'failed'
}

export function outputOf({ stdout, stderr }: Outcome): string {
  return `${stdout}\n${stderr}`
}
