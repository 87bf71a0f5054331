import { findOverlap } from '@test-overlap/core'
import type { RunTest } from '@test-overlap/core'
import { groupByFile, titleOf } from './ids.js'
import type { Plan } from './plan.js'
import { costOf } from './prepare.js'
import type { Preparation } from './prepare.js'

/** The share of the duplicates' cost that the first stage takes. A few dear groups often make up the rest. */
const CHEAP_SHARE = 0.25

/**
 * Plans that each hold the one before, for when time may run out: the cheapest duplicates, the other duplicates, the
 * subsets, and then every test. They share their journals, so no replay is done twice.
 */
export function stagesOf({ run, plan, tests }: Preparation): Plan[] {
  const { duplicates, subsets } = findOverlap(run, { level: 'block', threshold: 1, limit: 1 })
  const byId = new Map(tests.map((test) => [test.id, test]))
  const known = (ids: readonly string[]): RunTest[] => ids.flatMap((id) => byId.get(id) ?? [])
  const total = (some: readonly RunTest[]): number => some.reduce((sum, test) => sum + costOf(test), 0)
  const groups = duplicates.map((group) => known(group.tests)).sort((a, b) => total(a) / a.length - total(b) / b.length)
  let share = CHEAP_SHARE * total(groups.flat())
  const cheap = groups.filter((group) => (share -= total(group)) >= 0)

  const chosen = new Set<RunTest>()
  const stages = [cheap.flat(), groups.flat(), subsets.flatMap(({ test, of }) => known([test, of])), tests]
  return stages.flatMap((more) => {
    const added = more.filter((test) => !chosen.has(test))
    for (const test of added) chosen.add(test)
    const files = [...groupByFile([...chosen])]
      .sort(([, a], [, b]) => total(a) / a.length - total(b) / b.length)
      .map(([key, inFile]) => [key, { ...plan.files[key], titles: inFile.map(titleOf) }])
    return added.length > 0 ? { ...plan, files: Object.fromEntries(files), keepsOrder: true } : []
  })
}
