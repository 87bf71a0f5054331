import { byWorthKeeping } from './subjects.js'
import type { Subject } from './subjects.js'

/** Tests with equal sets, best to keep first. Pairs are searched among these, so twins cost nothing extra. */
export interface Twins {
  set: Uint32Array
  members: Subject[]
}

/** Groups come in the order of their earliest test. */
export function groupTwins(subjects: readonly Subject[]): Twins[] {
  const groups: Twins[] = []
  const byHash = new Map<number, Twins[]>()
  for (const subject of subjects) {
    const { set } = subject
    const hash = hashOf(set)
    if (!byHash.has(hash)) byHash.set(hash, [])
    const candidates = byHash.get(hash)!
    let group = candidates.find((other) => areEqual(other.set, set))
    if (!group) {
      group = { set, members: [] }
      candidates.push(group)
      groups.push(group)
    }
    group.members.push(subject)
  }
  for (const group of groups) group.members.sort(byWorthKeeping)
  return groups
}

function hashOf(set: Uint32Array): number {
  let hash = set.length
  for (let index = 0; index < set.length; index++) {
    hash = Math.imul(hash ^ set[index], 0x9e3779b1)
    hash ^= hash >>> 15
  }
  return hash
}

function areEqual(a: Uint32Array, b: Uint32Array): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index])
}

/** A number of tests, and how many of them are rows of each table. */
export interface Headcount {
  total: number
  tables: Map<Subject[], number> | null
}

export function headcountOf(members: readonly Subject[]): Headcount {
  let tables: Headcount['tables'] = null
  for (const { rows } of members) {
    if (rows.length > 1) (tables ??= new Map()).set(rows, (tables.get(rows) ?? 0) + 1)
  }
  return { total: members.length, tables }
}

/** Pairs with one test from each side, leaving out two rows of one table. */
export function countPairs(a: Headcount, b: Headcount): number {
  let pairs = a.total * b.total
  if (a.tables && b.tables) {
    const [few, many] = a.tables.size < b.tables.size ? [a.tables, b.tables] : [b.tables, a.tables]
    for (const [table, rows] of few) pairs -= rows * (many.get(table) ?? 0)
  }
  return pairs
}
