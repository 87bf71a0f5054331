import { SOME_FILES_SELECTED } from '@test-overlap/core'
import type { Vitest } from 'vitest/node'

/** Why a run, with results for `fileCount` test files, is not the whole suite. Shards and projects are recorded apart. */
export async function partialReasons(vitest: Vitest, fileCount: number, endReason: string): Promise<string[]> {
  const { config } = vitest
  const { cliOptions } = config as { cliOptions?: { lastFailed?: boolean } }
  const isFiltered = Boolean(
    cliOptions?.lastFailed ||
    config.changed ||
    config.related ||
    (vitest as { filenamePattern?: string[] }).filenamePattern?.length,
  )
  // A shard's files cannot be counted against the suite's, and other runs need counting only when they may be short.
  const mayBeShort = isFiltered || config.watch || Boolean(config.mergeReports)
  const lacksFiles = config.shard ? isFiltered : mayBeShort && fileCount < (await countTestFiles(vitest))
  const reasons: [boolean, string][] = [
    [lacksFiles, SOME_FILES_SELECTED],
    [Boolean(vitest.getGlobalTestNamePattern?.() ?? config.testNamePattern), 'tests were filtered by name'],
    [(config.tagsFilter?.length ?? 0) > 0, 'tests were filtered by tag'],
    [endReason === 'interrupted', 'the run stopped early'],
  ]
  return reasons.filter(([applies]) => applies).map(([, reason]) => reason)
}

async function countTestFiles(vitest: Vitest): Promise<number> {
  const specifications = await vitest.globTestSpecifications()
  return specifications.filter(({ pool }) => pool !== 'typescript').length
}
