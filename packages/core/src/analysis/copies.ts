import type { RunTest } from '../run/types.js'
import type { CopyFinding } from './report.js'
import type { Subject } from './subjects.js'

/** Tests that make every claim of one test and still fail the other conditions are rare, so a few are enough to try. */
const MOST_TRIED = 200

/** The folders that builds write to. A test file in one is never the one to keep. */
export const BUILD_FOLDER = /(?:^|\/)(?:dist|build|lib|out|esm|cjs|\.next|\.output|\.stryker-tmp)\//

interface Entry {
  subject: Subject
  /** Its alternatives, of which one must be met. */
  needs: string[][]
  /** Every claim that holds when it passes. */
  claims: Set<string>
  /** The tests of its set-up that make each claim, best to keep first. */
  index: Map<string, Entry[]>
}

/**
 * Finds the tests that another test repeats. Each looks only among the makers of its rarest claim.
 * `isRefuted` can tell from other evidence that two tests differ.
 */
export function findCopies(
  subjects: readonly Subject[],
  isRefuted: (copy: RunTest, original: RunTest) => boolean,
): CopyFinding[] {
  const entries = indexed(subjects.filter(({ test }) => test.script && !test.retried).toSorted(byRightToStay))
  const entryOf = new Map(entries.map((entry) => [entry.subject, entry]))
  const originals = new Map<Entry, Entry>()
  const judged = new Set<Subject[]>()

  const originalOf = (copy: Entry): Entry | undefined => {
    for (const needs of copy.needs) {
      const makers = needs.map((claim) => copy.index.get(claim)!).reduce((a, b) => (b.length < a.length ? b : a))
      let tried = 0
      for (const other of makers) {
        if (other.subject.rows === copy.subject.rows || originals.has(other)) continue
        if (
          needs.every((claim) => other.claims.has(claim)) &&
          agrees(copy, other) &&
          !isRefuted(copy.subject.test, other.subject.test)
        )
          return other
        if (++tried === MOST_TRIED) break
      }
    }
    return undefined
  }

  // A table is a copy only as a whole, since its rows cannot go one by one.
  for (const { subject } of entries.toReversed()) {
    if (judged.has(subject.rows)) continue
    judged.add(subject.rows)
    const found: [Entry, Entry][] = []
    for (const row of subject.rows) {
      const entry = entryOf.get(row)
      const original = entry && originalOf(entry)
      if (!original) break
      found.push([entry, original])
    }
    if (found.length === subject.rows.length) for (const [copy, original] of found) originals.set(copy, original)
  }

  return [...originals]
    .sort(([a], [b]) => a.subject.index - b.subject.index)
    .map(([copy, first]) => {
      let original = first
      while (originals.has(original)) original = originals.get(original)!
      return { test: copy.subject.test.id, of: original.subject.test.id }
    })
}

function indexed(subjects: readonly Subject[]): Entry[] {
  const indexes = new Map<string, Entry['index']>()
  return subjects.map((subject) => {
    const { setup, state = '', needs: lists, gives } = subject.test.script!
    const key = `${setup} ${state}`
    if (!indexes.has(key)) indexes.set(key, new Map())
    const needs = lists.map((list) => list.split(' '))
    const entry = {
      subject,
      needs,
      claims: new Set([...needs.flat(), ...(gives?.split(' ') ?? [])]),
      index: indexes.get(key)!,
    }
    for (const claim of entry.claims) {
      if (!entry.index.has(claim)) entry.index.set(claim, [])
      entry.index.get(claim)!.push(entry)
    }
    return entry
  })
}

function byRightToStay(a: Subject, b: Subject): number {
  const isBuilt = ({ test }: Subject): number => Number(BUILD_FOLDER.test(test.file ?? ''))
  const cites = ({ test }: Subject): number => Number(test.cites !== null)
  return isBuilt(a) - isBuilt(b) || cites(b) - cites(a) || b.rows.length - a.rows.length || a.index - b.index
}

/** Equal tests that ran unequal code did not start alike: one of them found something in a cache, say. */
function agrees({ subject: { test: copy } }: Entry, { subject: { test: original } }: Entry): boolean {
  const isEqual = copy.script!.whole === original.script!.whole
  return ranWithin(copy, original) && (!isEqual || ranWithin(original, copy))
}

/** Whether one test ran no block that the other did not, and none more often. */
export function ranWithin(inner: RunTest, outer: RunTest): boolean {
  let at = 0
  return inner.blocks.every((block, index) => {
    while (at < outer.blocks.length && outer.blocks[at] < block) at++
    return outer.blocks[at] === block && (inner.buckets?.[index] ?? 0) <= (outer.buckets?.[at] ?? Infinity)
  })
}
