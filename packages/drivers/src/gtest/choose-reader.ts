import { OverlapError } from '@test-overlap/core'
import type { DriverContext } from '../contract.js'
import { fileContains } from '../engine/files.js'
import { toolCommand } from '../engine/words.js'
import { gccVersion } from './data-files.js'
import type { DataFile } from './data-files.js'
import { gcovReader } from './gcov.js'
import type { CoverageReader } from './gcov.js'
import { gcovrReader } from './gcovr.js'
import type { Sources } from './sources.js'

export interface ReaderOptions {
  /** Default: `gcov` for GCC 9 and later, else `gcovr`. */
  reader?: 'gcov' | 'gcovr' | 'gcovr-text'
  /** Default: the one of the compiler that built the binary. */
  gcov?: string
  gcovr?: string
}

/** A message in LLVM's coverage runtime, which stripping leaves in. */
const CLANG_RUNTIME = 'cannot merge previous GCDA'

export async function chooseReader(
  options: ReaderOptions,
  built: { binary: string; sample: DataFile },
  context: DriverContext,
  sources: Sources,
): Promise<CoverageReader> {
  const firstThatRuns = async (commands: string[][], hint: string): Promise<string[]> => {
    for (const command of commands) if ((await context.exec([...command, '--version'])).code === 0) return command
    throw new OverlapError(`Cannot run ${commands.at(-1)!.join(' ')}.`, { hint })
  }
  const isClang = fileContains(built.binary, CLANG_RUNTIME)
  const version = gccVersion(built.sample)
  const llvmCov = [['llvm-cov', 'gcov']]
  if (process.platform === 'darwin') llvmCov.unshift(['xcrun', 'llvm-cov', 'gcov'])
  const usual = isClang ? llvmCov : [[`gcov-${version}`], ['gcov']]
  const gcov = await firstThatRuns(
    options.gcov === undefined ? usual : [toolCommand(options.gcov, '--gcov')],
    `Install it (it comes with ${isClang ? 'LLVM' : 'GCC'}), or name it with --gcov.`,
  )
  const reader = options.reader ?? (isClang || version < 9 || options.gcovr !== undefined ? 'gcovr' : 'gcov')
  if (reader === 'gcov') return gcovReader(gcov, context, sources)
  const gcovr = await firstThatRuns(
    [toolCommand(options.gcovr ?? 'gcovr', '--gcovr')],
    'Install it with `pip install gcovr`, or name it with --gcovr.',
  )
  return gcovrReader({ gcovr, gcov, asText: reader === 'gcovr-text' }, context, sources)
}
