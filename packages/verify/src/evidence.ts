import { buildMutation } from '@test-overlap/core'
import type { KillsDraft, Mutant, Mutation } from '@test-overlap/core'
import type { Journal, Outcome, TestProgress } from './journal.js'
import type { Preparation } from './prepare.js'

/** Turns the journals, which are in the order of the plan's files, into a run's evidence. */
export function gatherEvidence(
  { plan, mutants, excused }: Preparation,
  journals: readonly Journal[],
  whyUnfinished: string,
): Mutation {
  const reached = new Set<Mutant>()
  const reach = (id: string, isReplayed: boolean): Mutant[] => {
    const mutant = mutants.get(id)
    if (!mutant) return []
    mutant.replayed ||= isReplayed
    reached.add(mutant)
    return [mutant]
  }

  const tests = new Map<string, KillsDraft | string>(excused)
  Object.entries(plan.files).forEach(([key, { titles }], index) => {
    const journal = journals[index]
    for (const id of journal.needingReload) reach(id, false)
    const isUnfinished = plan.reloads && journal.reloadsLeft.length > 0
    titles.forEach((title, at) => {
      const test = journal.wanted[at]
      const outcomes = outcomesOf(test, journal, plan.reloads)
      const having = (outcome: Outcome): Mutant[] =>
        [...outcomes].flatMap(([id, each]) => (each === outcome ? reach(id, outcome !== 'unsure') : []))
      const fault =
        test.unverified ??
        (!test.isDone || isUnfinished ? whyUnfinished : outcomes.size === 0 ? 'it reaches no mutant' : null)
      if (fault === null) having('survived')
      tests.set(
        `${key} > ${title}`,
        fault ?? { killed: having('killed'), timedOut: having('timeout'), unsure: having('unsure') },
      )
    })
  })
  return buildMutation(reached, tests)
}

function outcomesOf(
  { results, firstRunOnly, reloaded }: TestProgress,
  journal: Journal,
  withReloads: boolean,
): Map<string, Outcome> {
  const outcomes = new Map<string, Outcome>()
  for (const id of firstRunOnly) outcomes.set(id, 'unsure')
  for (const [id, outcome] of results)
    outcomes.set(id, outcome === 'suspect' || outcome === 'died' ? 'unsure' : outcome)
  for (const [id, loads] of withReloads ? journal.reloads : []) {
    if (outcomes.get(id) === 'killed') continue
    // A test with no outcome in a load never got to run, since the mutant broke the file or its process.
    const seen = Array.from({ length: loads }, (_, load) => reloaded.get(id)?.[load] ?? 'timeout')
    outcomes.set(id, seen.every((outcome) => outcome === seen[0]) ? seen[0] : 'unsure')
  }
  return outcomes
}
