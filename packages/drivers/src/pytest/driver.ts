import { mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { count, OverlapError } from '@test-overlap/core'
import type { CommandOptions, Driver, DriverContext, Outcome } from '../contract.js'
import { EventLog } from '../engine/event-log.js'
import { projectFiles } from '../engine/files.js'
import { describeEnding } from '../engine/launcher.js'
import { isFile } from '../engine/programs.js'
import { toolCommand } from '../engine/words.js'
import plugin from './overlap_pytest_plugin.py' with { type: 'text' }
import source from './overlap_pytest_source.py' with { type: 'text' }
import state from './overlap_pytest_state.py' with { type: 'text' }
import { eventsOf, fileRoles, readResults } from './results.js'
import type { Item, PytestEvent, Role } from './results.js'

export interface PytestOptions {
  /** Default: that of the active environment, else of `.venv` or `venv`, else the one on PATH. */
  python?: string
}

const PLUGIN = 'overlap_pytest_plugin'
const MODULES = { [PLUGIN]: plugin, overlap_pytest_source: source, overlap_pytest_state: state }
const NO_TESTS = 5
const PROBE = `import os, pytest, coverage, sys
assert sys.version_info >= (3, 8) and coverage.version_info >= (5,), "Python 3.8 and coverage.py 5 are the least"
print("PYTHONPATH=" + os.environ.get("PYTHONPATH", ""))`

export function pytestDriver(options: PytestOptions = {}): Driver {
  let python: string[]
  let usersPath: string
  let roleOf: (file: string) => Role
  let cutTables: Set<string>
  const unitOf = new Map<string, string>()

  const pytest = (
    context: DriverContext,
    dir: string,
    units: string[] | null,
    more: CommandOptions = {},
  ): Promise<Outcome> => {
    const settings = join(dir, 'settings.json')
    writeFileSync(settings, JSON.stringify({ dir, root: context.root, lists: units === null, units }))
    const own = ['-p', PLUGIN, '-o', `cache_dir=${join(dir, 'cache')}`, ...(units ? [] : ['--collect-only'])]
    const env = {
      OVERLAP_PYTEST_SETTINGS: settings,
      PYTHONPATH: [usersPath, join(context.workDir, 'plugin')].filter(Boolean).join(delimiter),
      PYTHONDONTWRITEBYTECODE: '1',
      // With sysmon, the default from Python 3.14, a line keeps only the first context that ran it.
      COVERAGE_CORE: 'ctrace',
    }
    return context.exec([...python, '-m', 'pytest', ...own, ...context.args], { ...more, env })
  }

  return {
    name: 'pytest',
    provider: 'coverage.py',
    hasBranches: true,
    unitName: 'test functions',
    async check(context) {
      python = options.python === undefined ? [usualPython(context.root)] : toolCommand(options.python, '--python')
      const { stdout } = await context.execOrStop([...python, '-c', PROBE], {
        message: `${python.join(' ')} cannot import pytest and coverage.`,
        hint: 'Install them with `pip install pytest pytest-cov`, or name another interpreter with --python.',
      })
      usersPath = /^PYTHONPATH=(.*?)\r?$/m.exec(stdout)?.[1] ?? ''
    },
    prepare({ workDir }) {
      mkdirSync(join(workDir, 'plugin'))
      for (const [name, text] of Object.entries(MODULES)) writeFileSync(join(workDir, 'plugin', `${name}.py`), text)
    },
    async list(context) {
      context.status('Collecting the tests')
      const outcome = await pytest(context, context.workDir, null)
      const log = new EventLog<PytestEvent>(context.workDir)
      const [collected] = eventsOf(log, 'collected')
      if (outcome.code === NO_TESTS) {
        throw new OverlapError('pytest found no test to run.', {
          hint: 'Check the folder, and the arguments after --.',
        })
      }
      if (outcome.code !== 0 || !collected) {
        throw context.failure(outcome, {
          message: `pytest could not collect the tests: it ${describeEnding(outcome)}.`,
          hint: 'Its own output, above, says why.',
        })
      }
      const deselected = eventsOf(log, 'deselected').flatMap(({ units }) => units)
      if (deselected.length > 0) context.partial(`pytest deselected ${count(deselected.length, 'test')}`)
      const rowsByName = context.args.filter((arg) => /::.*\[/.test(arg)).map((arg) => arg.replace(/\[.*/s, ''))
      cutTables = new Set([...deselected, ...rowsByName])
      roleOf = fileRoles(collected, context.root)
      for (const { id, unit } of collected.tests) unitOf.set(id, unit)
      const groups = twinGroups(collected.tests)
      return [...new Set(unitOf.values())].map((id) => ({ id, group: groups.get(id) }))
    },
    inputs: ({ root }) => ({ files: projectFiles(root, /(?:\.(?:py|ini|toml|cfg)|\.coveragerc)$/), settings: python }),
    // A file's tests stay in one process, in their order.
    batch(units, { jobs }) {
      const files = [...new Set(units.map(({ id }) => id.split('::')[0]))]
      const jobOf = new Map(files.map((file, index) => [file, index % jobs]))
      return Array.from({ length: jobs }, (_, job) => units.filter(({ id }) => jobOf.get(id.split('::')[0]) === job))
    },
    run(job) {
      const ids = job.units.map(({ id }) => id)
      return pytest(job, job.dir, ids, { runningTest: EventLog.follow(job) })
    },
    async collect(job, outcome) {
      await job.execOrStop([...python, '-B', join(job.workDir, 'plugin', `${PLUGIN}.py`), job.dir], {
        message: 'Cannot read the data that coverage.py wrote.',
        hint: 'Run again with --fresh.',
      })
      const results = readResults(job, outcome, roleOf)
      for (const test of results.tests) {
        if (cutTables.has(unitOf.get(test.id)!)) test.keep ??= 'other rows of its table did not run'
      }
      return results
    },
  }
}

/** Whether two equal tests start alike depends on the tests between them, so one shard runs that whole stretch. */
function twinGroups(items: readonly Item[]): Map<string, string> {
  const lastAt = new Map(items.map(({ syntax }, at) => [String(syntax), at]))
  const groups = new Map<string, string>()
  let [first, end] = [0, -1]
  items.forEach(({ unit, syntax }, at) => {
    if (at > end) first = at
    end = Math.max(end, syntax ? lastAt.get(String(syntax))! : at)
    groups.set(unit, items[first].unit)
  })
  return groups
}

function usualPython(root: string): string {
  const isWindows = process.platform === 'win32'
  const environments = [process.env.VIRTUAL_ENV, '.venv', 'venv'].filter((folder) => folder !== undefined)
  const own = environments.map((folder) => resolve(root, folder, isWindows ? 'Scripts/python.exe' : 'bin/python'))
  return own.find(isFile) ?? (isWindows ? 'python' : 'python3')
}
