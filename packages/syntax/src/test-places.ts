import type { CallExpression, Node } from '@babel/types'
import { walk } from './parse.js'
import type { SuiteTree } from './suite-tree.js'
import { hasTemplateTable, hasWrittenTitle, titlePatternOf } from './titles.js'

/** What a runner says of a test: its suites' titles and its own, and the offset at which it was declared. */
export interface ReportedTest {
  titles: readonly string[]
  offset: number | null
}

/** The tests that the runner gave one place, and the declarations that could have made them all. */
interface Group {
  tests: number[]
  offset: number | null
  candidates: CallExpression[]
}

/**
 * Finds the declarations of the tests that a runner has misplaced, by their titles and their order. A runner reads a
 * place from a stack trace, which is wrong wherever the source map has a gap, as at the end of a template's table.
 * The result is by index. It holds null for a test whose place is wrong and whose declaration cannot be told.
 */
export function declarationsOfMisplaced(
  file: SuiteTree,
  tests: readonly ReportedTest[],
): Map<number, CallExpression | null> {
  const taken = new Set<CallExpression>()
  const doubted: Group[] = []
  const byHelpers: Group[] = []
  const helperCalls = helperCallsIn(file)
  for (const group of groupsOf(file, tests)) {
    const pointedAt = group.candidates.findLast((call) => isInHead(group.offset, call))
    if (pointedAt && !hasTemplateTable(pointedAt)) {
      taken.add(pointedAt)
    } else if (!pointedAt && helperCalls.some((call) => isInHead(group.offset, call))) {
      byHelpers.push({ ...group, candidates: group.candidates.filter(hasTemplateTable) })
    } else {
      // A computed title fits every test, so it is no sign of having made this one.
      const candidates = group.candidates.filter((call) => hasTemplateTable(call) || hasWrittenTitle(call))
      doubted.push({ ...group, candidates })
    }
  }

  const found = new Map<number, CallExpression | null>()
  const settle = (group: Group, call: CallExpression | null): void => group.tests.forEach((at) => found.set(at, call))
  for (const { tests: unsettled, offset, candidates } of pairOff(doubted, taken, settle)) {
    const isPlausible = candidates.length === 0 || candidates.some((call) => isInHead(offset, call))
    if (!isPlausible) for (const at of unsettled) found.set(at, null)
  }
  // A wrong place can look like the call of a helper, which shows when a table is left with no tests.
  pairOff(byHelpers, taken, settle)
  return found
}

/** Where as many groups as declarations fit only each other, they go together in order. Returns the groups that are left. */
function pairOff(
  groups: readonly Group[],
  taken: Set<CallExpression>,
  settle: (group: Group, call: CallExpression) => void,
): readonly Group[] {
  const rivals = new Map<string, { free: CallExpression[]; groups: Group[] }>()
  for (const group of groups) {
    const free = group.candidates.filter((call) => !taken.has(call))
    const key = free.map(({ start }) => start).join()
    if (!rivals.has(key)) rivals.set(key, { free, groups: [] })
    rivals.get(key)!.groups.push(group)
  }
  const settled = new Set<Group>()
  for (const { free, groups: alike } of [...rivals.values()].sort((a, b) => a.free.length - b.free.length)) {
    // With no place to group them by, the rows of one table come singly.
    const areRows = free.length === 1 && alike.every(({ offset }) => offset === null)
    if ((!areRows && free.length !== alike.length) || free.some((call) => taken.has(call))) continue
    alike.forEach((group, at) => settle(group, free[areRows ? 0 : at]))
    for (const group of alike) settled.add(group)
    for (const call of free) taken.add(call)
  }
  const left = groups.filter((group) => !settled.has(group))
  return settled.size > 0 ? pairOff(left, taken, settle) : left
}

function groupsOf(file: SuiteTree, tests: readonly ReportedTest[]): Group[] {
  const declarations = [...file.roles].flatMap(([node, role]) => (role === 'test' ? (node as CallExpression) : []))
  const matchers = new Map(declarations.map((call) => [call, titlesMatcher(file, call)]))
  const groups: Group[] = []
  const byOffset = new Map<number | null, Group[]>()
  tests.forEach(({ titles, offset }, at) => {
    const fits = (call: CallExpression): boolean => matchers.get(call)!(titles)
    // A wrong place can be the right one of another test.
    const neighbours = (offset !== null && byOffset.get(offset)) || []
    let group = neighbours.find(({ candidates }) => candidates.some(fits))
    if (!group) {
      groups.push((group = { tests: [], offset, candidates: declarations }))
      byOffset.set(offset, [...neighbours, group])
    }
    group.tests.push(at)
    group.candidates = group.candidates.filter(fits)
  })
  return groups
}

/** A helper may put further suites between those that are written around the declaration. */
function titlesMatcher(file: SuiteTree, call: CallExpression): (titles: readonly string[]) => boolean {
  const suites = [...file.scopes.ancestorsOf(call)].filter((node) => file.roles.get(node) === 'suite').reverse()
  const [own, ...outer] = [call, ...suites].map((each) => new RegExp(titlePatternOf(each as CallExpression)))
  return (titles) => {
    if (!own.test(titles.at(-1)!)) return false
    let met = 0
    for (const title of titles.slice(0, -1)) if (outer[met]?.test(title)) met++
    return met === outer.length
  }
}

/** The calls that may declare tests in another file: any that is not the runner's, outside tests and hooks. */
function helperCallsIn(file: SuiteTree): CallExpression[] {
  const calls: CallExpression[] = []
  walk(file.program, false, (node: Node, _, isInTest) => {
    const role = file.roles.get(node)
    if (!isInTest && !role && node.type === 'CallExpression') calls.push(node)
    return isInTest || role === 'test' || role === 'hook'
  })
  return calls
}

/** A runner may point at any part of a call up to its first argument. */
function isInHead(offset: number | null, call: CallExpression): boolean {
  return offset !== null && call.start! <= offset && offset <= (call.arguments[0]?.start ?? call.end!)
}
