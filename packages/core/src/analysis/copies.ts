import type { NamedDoubt } from '../run/script.js'
import type { RunTest } from '../run/types.js'
import { claimsIn, doubtBetween, overlapped, ranWithin, runsAgree } from './copy-doubts.js'
import type { CopyFinding } from './report.js'
import { isCompared } from './subjects.js'
import type { Subject } from './subjects.js'

/** Tests that make every claim of one test and still fail the other conditions are rare, so a few are enough to try. */
const MOST_TRIED = 200

/** The folders that builds write to. A test file in one is never the one to keep. */
export const BUILD_FOLDER = /(?:^|\/)(?:dist|build|lib|out|esm|cjs|\.next|\.output|\.stryker-tmp)\//

/** With no doubt, it is a copy. */
export interface Repeat extends CopyFinding {
  doubt: NamedDoubt | null
}

interface Entry {
  subject: Subject
  /** Every claim that holds when it passes, and those with the ones that hold if its calls do not affect each other. */
  claims: Set<string>
  looseClaims: Set<string>
  /** For each group of tests that it can be compared with, those that make each claim, best to keep first. */
  indexes: Map<string, Entry[]>[]
}

interface Match {
  original: Entry
  doubt: NamedDoubt | null
}

/**
 * Finds the tests that another test repeats. Each looks only among the makers of its rarest claim.
 * `isRefuted` can tell from other evidence that two tests differ.
 */
export function findCopies(
  subjects: readonly Subject[],
  isRefuted: (copy: RunTest, original: RunTest) => boolean,
): Repeat[] {
  const entries = indexed(subjects.filter(takesPart).toSorted(byRightToStay))
  const entryOf = new Map(entries.map((entry) => [entry.subject, entry]))
  const matches = new Map<Entry, Match>()

  function* originalsOf(copy: Entry, lists: readonly string[], claimsOf: 'claims' | 'looseClaims'): Generator<Entry> {
    for (const needs of lists.map(claimsIn)) {
      for (const index of copy.indexes) {
        const makers = needs.map((claim) => index.get(claim) ?? []).reduce((a, b) => (b.length < a.length ? b : a))
        let tried = 0
        for (const other of makers) {
          if (isOneDeclaration(copy.subject, other.subject) || matches.has(other)) continue
          const isMet = needs.every((claim) => other[claimsOf].has(claim))
          if (isMet && !isRefuted(copy.subject.test, other.subject.test)) yield other
          if (++tried === MOST_TRIED) break
        }
      }
    }
  }

  const matchOf = (copy: Entry, mayDoubt: boolean): Match | undefined => {
    const { test } = copy.subject
    const { needs, evidence } = test.script!
    for (const original of originalsOf(copy, needs, 'claims')) {
      if (!evidence && !runsAgree(test, original.subject.test)) continue
      const doubt = evidence ? doubtBetween(test, original.subject.test) : null
      if (mayDoubt || !doubt) return { original, doubt }
    }
    if (!mayDoubt || !evidence) return undefined
    for (const original of originalsOf(copy, [...needs, ...(evidence.looseNeeds ?? [])], 'looseClaims')) {
      const other = original.subject.test
      if (overlapped(test) || ranWithin(test, other, { anyCount: true }))
        return { original, doubt: doubtBetween(test, other) ?? { code: 'state' } }
    }
    return undefined
  }

  const found: Repeat[] = []
  for (const mayDoubt of [false, true]) {
    const judged = new Set<Subject[]>()
    const copies: Entry[] = []
    for (const { subject } of entries.toReversed()) {
      if (judged.has(subject.rows) || matches.has(entryOf.get(subject)!)) continue
      judged.add(subject.rows)
      // A table is a copy only as a whole, since its rows cannot go one by one.
      const rows: [Entry, Match][] = []
      for (const entry of subject.rows.map((row) => entryOf.get(row))) {
        const match = entry && matchOf(entry, mayDoubt)
        if (!match) break
        rows.push([entry, match])
      }
      if (rows.length < subject.rows.length) continue
      const shared = rows.find(([, { doubt }]) => doubt)?.[1].doubt ?? null
      for (const [entry, { original, doubt }] of rows) matches.set(entry, { original, doubt: doubt ?? shared })
      copies.push(...rows.map(([entry]) => entry))
    }
    for (const copy of copies.sort((a, b) => a.subject.index - b.subject.index)) {
      let { original } = matches.get(copy)!
      while (matches.has(original)) original = matches.get(original)!.original
      found.push({ test: copy.subject.test.id, of: original.subject.test.id, doubt: matches.get(copy)!.doubt })
    }
  }
  return found
}

/** A test that is set aside takes part, with that as its doubt. Runs that 0.2 saved have no doubts to give. */
function takesPart(subject: Subject): boolean {
  const { script, status, doubt, retried } = subject.test
  if (!script?.evidence) return script !== null && isCompared(subject) && !retried
  return status === 'passed' && doubt?.reason !== 'failed' && subject.kept === null
}

function isOneDeclaration({ rows, test }: Subject, other: Subject): boolean {
  const isShared = test.declaration !== null && test.declaration === other.test.declaration
  return rows === other.rows || (isShared && test.project !== other.test.project)
}

function indexed(subjects: readonly Subject[]): Entry[] {
  const groups = new Map<string, Map<string, Entry[]>>()
  return subjects.map((subject) => {
    const { setup, state = '', needs, gives, evidence } = subject.test.script!
    // Closed tests meet nothing of what is around them, so they compare whatever that is.
    const keys = !evidence ? [`old ${setup} ${state}`] : evidence.isClosed ? [setup, 'closed'] : [setup]
    const claims = new Set([...needs, gives].flatMap(claimsIn))
    // A later reading asks for more than the test itself shows.
    const loose = [evidence?.looseNeeds?.[0], evidence?.looseGives].flatMap(claimsIn)
    const indexes = keys.map((key) => groups.get(key) ?? groups.set(key, new Map()).get(key)!)
    const entry = { subject, claims, looseClaims: loose.length > 0 ? new Set([...claims, ...loose]) : claims, indexes }
    for (const index of indexes) {
      for (const claim of entry.looseClaims) {
        if (!index.has(claim)) index.set(claim, [])
        index.get(claim)!.push(entry)
      }
    }
    return entry
  })
}

function byRightToStay(a: Subject, b: Subject): number {
  const compare = (holds: (test: RunTest) => unknown): number => Number(!!holds(b.test)) - Number(!!holds(a.test))
  return (
    compare(({ file }) => !BUILD_FOLDER.test(file ?? '')) ||
    Number(a.isNew) - Number(b.isNew) ||
    compare(({ cites }) => cites) ||
    compare(({ script }) => script!.evidence?.isIndirect) ||
    b.rows.length - a.rows.length ||
    (b.test.script!.titleFit ?? 0) - (a.test.script!.titleFit ?? 0) ||
    a.index - b.index
  )
}
