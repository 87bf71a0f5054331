import { resolve } from 'node:path'
import { parseWholeRun, readText, sourcePath, TestFiles } from '@test-overlap/formats'
import type { DriverContext, Outcome } from '../contract.js'
import { countsOf } from '../counts.js'
import type { Counts } from '../counts.js'
import { isFile } from '../engine/programs.js'
import { mustRun } from './must-run.js'
import { filled } from './options.js'
import type { Commands, Placeholders } from './options.js'

const INSTALLED = /(?:^|\/)(?:node_modules|site-packages)\//

/** Reads the coverage file that a command left, less the files that hold tests. */
export class CoverageReader {
  readonly #collect: Commands['collect']
  readonly #testFiles: TestFiles

  constructor({ collect }: Commands, { measured }: DriverContext) {
    this.#collect = collect
    // Only `include` and `exclude` give one answer whatever the default is.
    this.#testFiles = new TestFiles((file) => {
      const [either, or] = [true, false].map((byDefault) => measured(placeOf(file), byDefault) !== null)
      return either === or ? either : undefined
    })
  }

  async read(context: DriverContext, values: Placeholders, ran: Outcome): Promise<Counts> {
    if (this.#collect) await mustRun(context, filled(this.#collect, values), '--collect')
    if (!isFile(values.coverage)) {
      throw context.failure(ran, {
        message: `${values.test} left no coverage file at ${values.coverage}.`,
        hint: 'Turn coverage on in the command, and check --coverage.',
      })
    }
    const { hits } = parseWholeRun(readText(values.coverage), values.coverage)
    const fromHere = (name: string): string => sourcePath(name, process.cwd())
    this.#testFiles.guessAmong([...hits.files.keys()].map(fromHere))
    return countsOf(hits, (name) => {
      const file = fromHere(name)
      if (this.#testFiles.has(file) || file === fromHere(values.test)) return null
      return context.measured(placeOf(file), INSTALLED.test(file) ? false : undefined)
    })
  }

  /** About the files that were taken for tests. */
  warnings(): string[] {
    return this.#testFiles.warnings()
  }
}

/** A report's paths start from the working folder, or else from the root. */
function placeOf(file: string): string {
  return isFile(file) ? resolve(file) : file
}
