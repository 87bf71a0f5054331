import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import type { Driver, DriverContext, Step } from '../contract.js'
import { isEmpty, subtract } from '../counts.js'
import type { Counts } from '../counts.js'
import { projectFiles } from '../engine/files.js'
import { describeEnding } from '../engine/launcher.js'
import { isFile } from '../engine/programs.js'
import { BorrowedFiles } from './borrowed-files.js'
import { CoverageReader } from './coverage-reader.js'
import { listTests } from './listing.js'
import { mustRun } from './must-run.js'
import { commandsOf, filled, placeholdersFor } from './options.js'
import type { ExecOptions } from './options.js'
import { outputOf, statusOf } from './status.js'

const SOURCE = /\.(?:[cm]?[jt]sx?|py|rb|go|rs|c|cc|cpp|cxx|h|hpp|java|kt|cs|php|sh|lua|pl|swift|exs?|gcno)$/

export function execDriver(options: ExecOptions): Driver {
  const commands = commandsOf(options)
  const { run, list, shared, prepare, cleanUp, coverage } = commands
  const isPrivate = coverage.includes('{dir}')
  const borrowed = new BorrowedFiles()
  let startUp: Counts = {}
  let reader: CoverageReader

  const clear = (file: string, { workDir }: DriverContext): void => {
    if (!isPrivate) borrowed.clear(file, workDir)
  }

  const steps: Step[] = [
    {
      name: '--prepare',
      run: (context) => prepare && mustRun(context, prepare, '--prepare'),
      cleanUp: (context) => cleanUp && mustRun(context, cleanUp, '--clean-up'),
    },
    {
      name: '--shared',
      needs: ['--prepare'],
      async run(context) {
        if (!shared) return
        const values = placeholdersFor(commands, '--shared', join(context.workDir, 'shared'))
        mkdirSync(values.dir)
        clear(values.coverage, context)
        startUp = await reader.read(context, values, await mustRun(context, filled(shared, values), '--shared'))
      },
    },
  ]

  return {
    name: 'exec',
    check(context) {
      reader = new CoverageReader(commands, context)
      if (context.jobs === 1 || isPrivate) return
      throw new OverlapError(`Tests that run at once would all write ${coverage}.`, {
        hint: 'Have each write to {coverage} or below {dir}, or leave out --jobs.',
      })
    },
    prepare: steps,
    list: (context) => (list ? listTests(context, list) : [{ id: options.name ?? run.join(' ') }]),
    inputs: ({ root }) => ({ files: [...projectFiles(root, SOURCE), ...run.filter(isFile)], settings: options }),
    run(job) {
      const values = placeholdersFor(commands, job.units[0].id, job.dir)
      clear(values.coverage, job)
      return job.exec(filled(run, values))
    },
    async collect(job, ran) {
      const [{ id }] = job.units
      const outcome = ran!
      const { durationMs } = outcome
      const status = statusOf(job, outcome, run[0])
      if (status !== 'passed') {
        const output = `${outputOf(outcome)}\nIt ${describeEnding(outcome)}.`
        return { tests: [{ id, status, durationMs, coverage: {}, output }] }
      }
      const counts = await reader.read(job, placeholdersFor(commands, id, job.dir), outcome)
      // Many formats have no counts, so what loading runs may be the test's too. It is taken off only if that is all.
      const isIdle = isEmpty(subtract(counts, startUp))
      return { tests: [{ id, status: 'passed', durationMs, coverage: isIdle ? {} : counts }] }
    },
    finish(results, { note }) {
      results.shared = [{ coverage: startUp }]
      reader.warnings().forEach(note)
      const passed = results.tests.filter(({ status }) => status === 'passed')
      const first = JSON.stringify(passed[0]?.coverage)
      if (passed.length > 2 && passed.every((test) => JSON.stringify(test.coverage) === first)) {
        note('Every test has the same coverage. Check that the command runs only the test that it is given.')
      }
    },
    cleanUp: () => borrowed.restore(),
  }
}
