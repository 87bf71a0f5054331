import type { Doubt, Run, RunTest } from '../run/types.js'
import type { LevelView } from './level-view.js'

/** A test, as the analysis sees it. */
export interface Subject {
  /** Its index in `Run.tests`. */
  index: number
  test: RunTest
  set: Uint32Array
  /** Every row of its declaration, itself included. Rows share one array, which identifies the declaration. */
  rows: Subject[]
  setAside: Doubt | null
  kept: string | null
  /** The change that is being judged adds or edits it, so of two equal tests it is the one to name. */
  isNew: boolean
}

export interface SubjectOptions {
  countTableRows?: boolean
  isKept?: (test: RunTest) => boolean
  newTests?: ReadonlySet<string>
}

export function subjectsOf(run: Run, view: LevelView, options: SubjectOptions): Subject[] {
  const tables = new Map<string, Subject[]>()
  return run.tests.map((test, index) => {
    const table = options.countTableRows ? null : test.declaration
    const rows = (table === null ? undefined : tables.get(table)) ?? []
    if (table !== null) tables.set(table, rows)
    const set = view.setOf(test)
    const kept = test.keep ?? (options.isKept?.(test) ? 'it matches the keep option' : null)
    const setAside = doubtAbout(test, set, run) ?? (kept === null ? (view.doubtOf?.(test) ?? null) : null)
    const subject = { index, test, set, rows, setAside, kept, isNew: options.newTests?.has(test.id) ?? false }
    rows.push(subject)
    return subject
  })
}

function doubtAbout({ status, doubt }: RunTest, set: Uint32Array, run: Run): Doubt | null {
  if (status === 'failed') return { reason: 'failed', detail: 'it failed' }
  if (status === 'skipped') return { reason: 'skipped', detail: 'it did not run' }
  // Such a run holds exclusive lines alone, and a test can well have none.
  if (run.info.leaveOneOut) return doubt
  if (doubt && (set.length > 0 || !hasSoundCoverage(doubt))) return doubt
  return set.length === 0 ? { reason: 'no-coverage', detail: doubt?.detail ?? 'it ran no measured code' } : null
}

/** Whether what was recorded is the test's own, although it may not be all that the test does. */
export function hasSoundCoverage(doubt: Doubt | null): boolean {
  return doubt?.reason !== 'failed' && doubt?.reason !== 'skipped' && doubt?.reason !== 'concurrent'
}

export function isCompared(subject: Subject): boolean {
  return subject.setAside === null && subject.kept === null
}

/** V8 credits the statements after a call that throws, so a test that threw vouches only for others that did. */
export function canStandIn(standIn: Subject, other: Subject): boolean {
  return standIn.rows !== other.rows && (!standIn.test.threw || other.test.threw)
}

/** Sorts the test that is best to keep first. */
export function byWorthKeeping(a: Subject, b: Subject): number {
  return (
    Number(a.test.threw) - Number(b.test.threw) ||
    Number(a.isNew) - Number(b.isNew) ||
    b.rows.length - a.rows.length ||
    (b.test.assertions ?? 0) - (a.test.assertions ?? 0) ||
    a.index - b.index
  )
}
