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

/** Angular's builder, for one, always selects by name the only project that it defines. */
export function leavesOutProjects({ config, projects }: Vitest): boolean {
  if ([config.project ?? []].flat().length === 0) return false
  // Vitest forgets the projects that it filters out, so only those that are written in the config can be counted.
  const counts = (config.projects ?? [null]).map((definition) => {
    if (typeof definition !== 'object' || definition === null || !('test' in definition)) return NaN
    const { browser } = definition.test ?? {}
    return (browser?.enabled && browser.instances?.length) || 1
  })
  return projects.length !== counts.reduce((sum, count) => sum + count, 0)
}

async function countTestFiles(vitest: Vitest): Promise<number> {
  const specifications = await vitest.globTestSpecifications()
  return specifications.filter(({ pool }) => pool !== 'typescript').length
}
