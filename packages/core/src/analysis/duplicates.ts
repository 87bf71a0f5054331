import type { DuplicateGroup } from './report.js'
import type { Subject } from './subjects.js'
import type { Twins } from './twins.js'

export function findDuplicates(twins: readonly Twins[]): { groups: DuplicateGroup[]; count: number } {
  const groups = twins
    .map(({ members }) => members)
    .filter((members) => members.some(({ rows }) => rows !== members[0].rows))

  const rowsWithTwinAhead = new Map<Subject[], number>()
  for (const members of groups) {
    // Up to the first test of another declaration, only rows of the same table are ahead.
    const start = members.findIndex(({ rows }) => rows !== members[0].rows)
    for (const { rows } of members.slice(start)) rowsWithTwinAhead.set(rows, (rowsWithTwinAhead.get(rows) ?? 0) + 1)
  }
  const isCounted = (rows: Subject[]): boolean => rowsWithTwinAhead.get(rows) === rows.length

  return {
    count: [...rowsWithTwinAhead.keys()].filter(isCounted).length,
    groups: groups.map((members) => ({
      tests: members.map(({ test }) => test.id),
      counted: members.filter(({ rows }) => isCounted(rows)).map(({ test }) => test.id),
      sameText: groupByText(members),
    })),
  }
}

function groupByText(members: readonly Subject[]): string[][] {
  const byText = new Map<string, Subject[]>()
  for (const member of members) {
    const { bodyHash, script } = member.test
    // Equal text says nothing where the set-up differs, or its names mean other things.
    if (bodyHash === null || (script && script.whole === undefined)) continue
    const key = `${bodyHash} ${script?.setup} ${script?.whole}`
    if (!byText.has(key)) byText.set(key, [])
    byText.get(key)!.push(member)
  }
  return [...byText.values()]
    .filter((same) => same.some(({ rows }) => rows !== same[0].rows))
    .map((same) => same.map(({ test }) => test.id))
}
