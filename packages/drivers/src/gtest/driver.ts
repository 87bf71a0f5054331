import type { Driver, TestResult } from '../contract.js'
import type { ReaderOptions } from './choose-reader.js'
import { isolatedMode } from './isolated.js'
import type { Mode } from './isolated.js'
import { LeaveOneOut } from './leave-one-out.js'
import type { RemovalOptions } from './leave-one-out.js'
import { Suite } from './suite.js'
import type { GtestUnit } from './suite.js'

export interface GtestOptions extends ReaderOptions, RemovalOptions {
  /** Test binaries, or CMake build folders. */
  paths: readonly string[]
  mode?: 'isolated' | 'leave-one-out'
  /** As for `--gtest_filter`. */
  filter?: string
}

export function gtestDriver(options: GtestOptions): Driver<GtestUnit> {
  const isLeaveOneOut = options.mode === 'leave-one-out'
  const results = new Map<GtestUnit, TestResult>()
  let suite: Suite
  let mode: Mode
  return {
    name: 'gtest',
    get provider() {
      return suite.readerName
    },
    hasBranches: !isLeaveOneOut && options.reader !== 'gcovr-text',
    isParallel: true,
    async list(context) {
      const fromArgs = context.args.findLast((arg) => arg.startsWith('--gtest_filter='))?.replace(/^[^=]*=/, '')
      suite = new Suite(context, options)
      await suite.load(options.paths, options.filter ?? fromArgs ?? (process.env.GTEST_FILTER || undefined))
      mode = isLeaveOneOut ? new LeaveOneOut(suite, context, options) : isolatedMode(suite, context)
      if (mode instanceof LeaveOneOut) await mode.start()
      return suite.tests
    },
    inputs: () => ({
      files: [...suite.targets.map(({ binary }) => binary), ...suite.notesFiles, ...suite.sources.own],
      settings: [options, suite.targets],
    }),
    async run({ units: [unit] }) {
      results.set(unit, unit.isDisabled ? { ...unit.facts, status: 'skipped', coverage: {} } : await mode.test(unit))
      return null
    },
    collect({ units: [unit] }) {
      const tests = [results.get(unit)!]
      results.delete(unit)
      return { tests }
    },
    async finish(collected) {
      await mode.finish(collected)
      if (isLeaveOneOut) return
      collected.shared = [...suite.startUp.values()].map((coverage) => ({ coverage }))
      collected.coverable = suite.sources.coverable()
    },
  }
}
