import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import { parseWholeRun, readText, sourcePath, TestFiles } from '@test-overlap/formats'
import type { Driver, DriverContext, Outcome, Step } from '../contract.js'
import { countsOf, isEmpty, subtract } from '../counts.js'
import type { Counts } from '../counts.js'
import { isInside, projectFiles } from '../engine/files.js'
import { describeEnding, NOT_STARTED } from '../engine/launcher.js'
import { isFile } from '../engine/programs.js'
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

/** Automake's convention, which Meson and CTest know too. */
const SKIPPED = 77
const RAN_NOTHING =
  /^(?:Ran 0 tests|\[ {2}PASSED {2}\] 0 tests|testing: warning: no tests to run|No tests (?:were )?found|[#ℹ] tests 0$|\s*0 passing\b)/m
const SOURCE = /\.(?:[cm]?[jt]sx?|py|rb|go|rs|c|cc|cpp|cxx|h|hpp|java|kt|cs|php|sh|lua|pl|swift|exs?|gcno)$/
const INSTALLED = /(?:^|\/)(?:node_modules|site-packages)\//

export function execDriver(options: ExecOptions): Driver {
  const words = (name: 'list' | 'collect' | 'shared' | 'prepare' | 'cleanUp'): string[] | undefined =>
    options[name] === undefined ? undefined : splitWords(options[name], `--${name.replace('U', '-u')}`)
  const run = typeof options.run === 'string' ? splitWords(options.run, '--run') : options.run
  const [list, collect, shared, prepare, cleanUp] = (['list', 'collect', 'shared', 'prepare', 'cleanUp'] as const).map(
    words,
  )
  const coverage = options.coverage ?? join('{dir}', 'coverage')
  const isPrivate = coverage.includes('{dir}')
  checkTemplates(options, run, collect ?? [])
  let startUp: Counts = {}
  let testFiles: TestFiles

  const valuesFor = (test: string, dir: string): Record<'test' | 'dir' | 'coverage', string> => ({
    test,
    dir,
    coverage: resolve(fill(coverage, { test, dir })),
  })
  const filled = (command: readonly string[], values: Record<string, string>): string[] =>
    command.map((word) => fill(word, values))
  const mustRun = (context: DriverContext, command: readonly string[], flag: string): Promise<Outcome> =>
    context.execOrStop(
      command,
      { message: `The ${flag} command failed: ${command.join(' ')}`, hint: 'Check that it runs from this folder.' },
      { wholeOutput: flag === '--list' },
    )

  // A file that was there before would pass for a test's own, and it is the user's.
  const borrowed = new Map<string, string | null>()
  const clear = (file: string, { workDir }: DriverContext): void => {
    if (isPrivate) return
    if (existsSync(file) && !isFile(file)) {
      throw new OverlapError(`${file} is a folder.`, { hint: 'Name the coverage file itself with --coverage.' })
    }
    if (!borrowed.has(file)) {
      const aside = `${file}.test-overlap-saved`
      if (existsSync(file) && !existsSync(aside) && !isInside(workDir, file)) renameSync(file, aside)
      borrowed.set(file, existsSync(aside) ? aside : null)
    }
    rmSync(file, { force: true })
  }
  const read = async (context: DriverContext, values: ReturnType<typeof valuesFor>, ran: Outcome): Promise<Counts> => {
    if (collect) await mustRun(context, filled(collect, values), '--collect')
    if (!isFile(values.coverage)) {
      throw context.failure(ran, {
        message: `${values.test} left no coverage file at ${values.coverage}.`,
        hint: 'Turn coverage on in the command, and check --coverage.',
      })
    }
    const { hits } = parseWholeRun(readText(values.coverage), values.coverage)
    const fromHere = (name: string): string => sourcePath(name, process.cwd())
    testFiles.guessAmong([...hits.files.keys()].map(fromHere))
    return countsOf(hits, (name) => {
      const file = fromHere(name)
      if (testFiles.has(file) || file === fromHere(values.test)) return null
      return context.measured(placeOf(file), INSTALLED.test(file) ? false : undefined)
    })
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
        const values = valuesFor('--shared', join(context.workDir, 'shared'))
        mkdirSync(values.dir)
        clear(values.coverage, context)
        startUp = await read(context, values, await mustRun(context, filled(shared, values), '--shared'))
      },
    },
  ]

  return {
    name: 'exec',
    check({ jobs, measured }) {
      // Only `include` and `exclude` give one answer whatever the default is.
      testFiles = new TestFiles((file) => {
        const [either, or] = [true, false].map((byDefault) => measured(placeOf(file), byDefault) !== null)
        return either === or ? either : undefined
      })
      if (jobs === 1 || isPrivate) return
      throw new OverlapError(`Tests that run at once would all write ${coverage}.`, {
        hint: 'Have each write to {coverage} or below {dir}, or leave out --jobs.',
      })
    },
    prepare: steps,
    async list(context) {
      if (!list) return [{ id: options.name ?? run.join(' ') }]
      const { stdout } = await mustRun(context, list, '--list')
      const names = stdout.split(/\r\n?|\n/)
      const garbled = names.findIndex((name) => name.includes('\uFFFD') || name.includes('\0'))
      if (garbled >= 0) {
        throw new OverlapError(`Line ${garbled + 1} from the --list command is not UTF-8: ${names[garbled]}`, {
          hint: 'Have it print UTF-8, one name a line.',
        })
      }
      return [...new Set(names.map((name) => name.trim()).filter(Boolean))].map((id) => ({ id }))
    },
    inputs: ({ root }) => ({ files: [...projectFiles(root, SOURCE), ...run.filter(isFile)], settings: options }),
    run(job) {
      const values = valuesFor(job.units[0].id, job.dir)
      clear(values.coverage, job)
      return job.exec(filled(run, values))
    },
    async collect(job, ran) {
      const [{ id }] = job.units
      const outcome = ran!
      const { code, durationMs, stdout, stderr } = outcome
      const output = `${stdout}\n${stderr}`
      if (code === NOT_STARTED || (code !== SKIPPED && RAN_NOTHING.test(output))) {
        const message = code === NOT_STARTED ? `Cannot run ${run[0]}.` : `The command for ${id} ran no test.`
        throw job.failure(outcome, {
          message,
          hint: 'Check the command, and that it takes the names as they are listed.',
        })
      }
      if (code !== 0) {
        const status = code === SKIPPED ? 'skipped' : 'failed'
        return {
          tests: [{ id, status, durationMs, coverage: {}, output: `${output}\nIt ${describeEnding(outcome)}.` }],
        }
      }
      const counts = await read(job, valuesFor(id, job.dir), outcome)
      // Many formats have no counts, so what loading runs may be the test's too. It is taken off only if that is all.
      const isIdle = isEmpty(subtract(counts, startUp))
      return { tests: [{ id, status: 'passed', durationMs, coverage: isIdle ? {} : counts }] }
    },
    finish(results, { note }) {
      results.shared = [{ coverage: startUp }]
      testFiles.warnings().forEach(note)
      const passed = results.tests.filter(({ status }) => status === 'passed')
      const first = JSON.stringify(passed[0]?.coverage)
      if (passed.length > 2 && passed.every((test) => JSON.stringify(test.coverage) === first)) {
        note('Every test has the same coverage. Check that the command runs only the test that it is given.')
      }
    },
    cleanUp() {
      for (const [file, aside] of borrowed) {
        if (aside) renameSync(aside, file)
        else rmSync(file, { force: true })
      }
    },
  }
}

/** A report's paths start from the working folder, or else from the root. */
function placeOf(file: string): string {
  return isFile(file) ? resolve(file) : file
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
