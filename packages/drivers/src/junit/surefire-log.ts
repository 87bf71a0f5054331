/** What Surefire says that it ran in one module. Skipped tests are not counted. */
export interface Tally {
  artifact: string
  ran: number
  failed: number
}

const PLUGIN_START = /--- .* @ (\S+) ---/
const TOTALS =
  /^(?:.*\[(?:INFO|WARNING|ERROR)\] )?Tests run: (\d+), Failures: (\d+), Errors: (\d+), Skipped: (\d+)(?:, Flakes: \d+)?\s*$/
const BROKEN_FORK =
  /\[ERROR\].*(?:VM terminated without|Error occurred in starting fork|There was (?:a timeout|an error) .*in the fork)/

/** Reads Maven's output, which is the only account of the tests that ran out of the listener's sight. */
export class SurefireLog {
  readonly tallies: Tally[] = []
  /** Told to ignore failures, Maven can exit 0 after a JVM died. */
  lostJvm = false
  /** Modules that are built at once mix their lines, so a tally may be under the wrong name. */
  isInterleaved = false
  #artifact = ''
  #awaitsTotals = false

  add(line: string): void {
    this.#artifact = PLUGIN_START.exec(line)?.[1] ?? this.#artifact
    this.lostJvm ||= BROKEN_FORK.test(line)
    this.isInterleaved ||= line.includes('Using the MultiThreadedBuilder')
    this.#awaitsTotals ||= /Results ?:\s*$/.test(line)
    const [run, failures, errors, skipped] = TOTALS.exec(line)?.slice(1).map(Number) ?? []
    if (run === undefined || !(this.#awaitsTotals || this.isInterleaved)) return
    this.#awaitsTotals = false
    this.tallies.push({ artifact: this.#artifact, ran: run - skipped, failed: failures + errors })
  }
}
