import type { Checking, Doubt } from '@test-overlap/core'
import { SUPPORT_PATH } from './checks.js'
import type { Suspicions } from './reading.js'

/** What the run shows of one test that passed. */
export interface CheckedRun {
  /** The measured files that it ran code of. */
  paths: readonly string[]
  doubt: Doubt | null
  /** Whether its file loaded any of the project's code. */
  isProjectLoaded: boolean
  /** The runner's count of its checks, and of those that failed. Null where other tests disturb the count. */
  counts: { made: number; failed: number } | null
  /** `line:column` of the checks in its file that are known not to have run at all. */
  idleChecks: readonly string[]
  /** A source file that exports this name. */
  exporterOf(name: string): string | undefined
}

export function checkingOf({ isApart, checks, exposed }: Suspicions, run: CheckedRun): Checking {
  const { counts } = run
  if (
    isApart &&
    run.paths.length === 0 &&
    run.doubt?.reason !== 'unseen-work' &&
    !(isApart.unlessLoaded && run.isProjectLoaded)
  ) {
    const { name, place } = isApart.standIn ?? {}
    const exporter = name && run.exporterOf(name)
    return { finding: 'no-project-code', place, values: name ? [name, ...(exporter ? [exporter] : [])] : undefined }
  }
  // Where a check ran more often than it is written, a failure of it may have been retried.
  if (exposed && counts && counts.failed > 0 && counts.made - exposed.others <= Math.max(counts.failed, exposed.sites))
    return { finding: 'failure-swallowed', place: exposed.place }
  if (!checks || run.doubt?.reason === 'unseen-work' || run.paths.some((path) => SUPPORT_PATH.test(path)))
    return { finding: null }

  const madeAtMost = (most: number): boolean => counts === null || counts.made <= most
  if (checks.sort === 'none') return { finding: madeAtMost(0) ? 'unchecked' : null }
  if (checks.sort !== 'conditional') {
    const finding = checks.sort === 'constant' ? 'constant-checks' : 'failure-swallowed'
    return madeAtMost(checks.counted) ? { finding, place: checks.place } : { finding: null }
  }
  const ranNone =
    checks.starts.every((start) => run.idleChecks.includes(start)) || (checks.areCounted && counts?.made === 0)
  return ranNone && madeAtMost(checks.idle) ? { finding: 'checks-never-ran', place: checks.place } : { finding: null }
}
