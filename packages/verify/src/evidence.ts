import { buildMutation } from '@test-overlap/core'
import type { KillsDraft, Mutant, Mutation, RunTest } from '@test-overlap/core'
import { readSource } from '@test-overlap/files'
import { groupByFile, titleOf } from './ids.js'
import { Journal } from './journal.js'
import type { Outcome, TestProgress } from './journal.js'
import { keyOf } from './keys.js'
import { reviewOrder } from './order-checks.js'
import { prefixOf } from './plan.js'
import type { Plan } from './plan.js'
import type { Preparation } from './prepare.js'

/** The sources that do not load with their mutants, each with its error. */
export function refusalsOf({ sources }: Plan): Map<string, string> {
  const errors = Object.entries(sources).map(([path, { refusal }]): [string, string | null] => [
    path,
    readSource(refusal),
  ])
  return new Map(errors.filter((entry): entry is [string, string] => entry[1] !== null))
}

export interface Evidence {
  mutation: Mutation
  /** The ids of the tests that were too slow to replay. */
  slow: string[]
  /** The ids of the tests that a further run might still settle. */
  open: string[]
}

/** Turns the journals into a run's evidence. `whyUnfinished` is the reason for a test that they do not settle. */
export function gatherEvidence(preparation: Preparation, stages: readonly Plan[], whyUnfinished: string): Evidence {
  const { plan, mutated, excused } = preparation
  const mutants = new Map<string, Mutant>()
  for (const source of mutated.values()) {
    for (const [id, { operator: _operator, ...mutant }] of source.mutants) mutants.set(id, mutant)
  }
  const reached = new Set<Mutant>()
  const reach = (id: string, isReplayed: boolean): Mutant[] => {
    const mutant = mutants.get(id)
    if (!mutant) return []
    mutant.replayed ||= isReplayed
    reached.add(mutant)
    return [mutant]
  }

  const whyNotLoaded = loadChecker(preparation)
  const tests = new Map<string, KillsDraft | string>(excused)
  const slow: string[] = []
  const open: string[] = []
  for (const [fileKey, inFile] of groupByFile(preparation.tests)) {
    // Where time ran out, the last stage that the file got through still counts.
    const journals = stages.flatMap(({ files }) => (fileKey in files ? new Journal(files[fileKey]) : []))
    const journal = journals.findLast((each) => !each.hasWorkLeft(plan.reloads)) ?? journals.at(-1)!
    const untried = new Set(plan.reloads ? journal.reloadsLeft : journal.needingReload)
    for (const id of journal.needingReload) {
      for (const mutant of reach(id, false))
        if (untried.has(id) && journal.inSetUp.has(id)) mutant.untriedInSetUp = true
    }
    const { faults } = reviewOrder(journal)
    const settled = new Set(journal.hasWorkLeft(plan.reloads) ? [] : journal.wanted)
    const whyOpen =
      journal.loadError === null ? whyUnfinished : `its file does not load in a replay: ${journal.loadError}`
    // Such projects share one journal, so there is no telling whose results it holds.
    const isRunTwice = journal.order.length > 0 && journal.plan.passing.length >= 2 * journal.order.length
    for (const test of inFile) {
      const key = keyOf(titleOf(test))
      const progress = journal.test(key)
      const outcomes = outcomesOf(progress, journal, plan.reloads)
      const having = (outcome: Outcome): Mutant[] =>
        [...outcomes].flatMap(([id, each]) => (each === outcome ? reach(id, outcome !== 'unsure') : []))
      const fault =
        (isRunTwice ? 'several projects that have no name run its file' : null) ??
        progress.unverified ??
        (settled.has(progress) ? null : whyOpen) ??
        faults.get(key) ??
        whyNotLoaded(test, progress, journal.ambient) ??
        (outcomes.size === 0 ? 'it reaches no mutant' : null)
      if (progress.isSlow) slow.push(test.id)
      if (progress.unverified === null && !settled.has(progress) && journal.loadError === null) open.push(test.id)
      if (fault === null) having('survived')
      tests.set(test.id, fault ?? { killed: having('killed'), timedOut: having('timeout'), unsure: having('unsure') })
    }
  }
  return { mutation: buildMutation(reached, tests), slow, open }
}

/** A test that covers a line with mutants, and met none of that file's, ran another copy of the file. */
function loadChecker({
  run,
  plan,
  mutated,
}: Preparation): (test: RunTest, progress: TestProgress, ambient: Set<string>) => string | null {
  const refusals = refusalsOf(plan)
  const mutantsByLine = run.files.map(({ path }) => {
    const byLine = new Map<number, string[]>()
    for (const [id, { line }] of mutated.get(path)?.mutants ?? []) byLine.set(line, [...(byLine.get(line) ?? []), id])
    return byLine
  })
  return ({ blocks }, { files }, ambient) => {
    for (const block of blocks) {
      const { path } = run.files[run.blocks.file[block]]
      if (refusals.has(path)) return `it runs ${path}, which cannot take its mutants: ${refusals.get(path)}`
      const onLine = mutantsByLine[run.blocks.file[block]].get(run.blocks.line[block]) ?? []
      if (onLine.some((id) => !ambient.has(id) && !files.includes(prefixOf(id))))
        return `it runs ${path} without its mutants, as from a build or through Node's own require`
    }
    return null
  }
}

function outcomesOf(
  { results, firstRunOnly, reloaded }: TestProgress,
  journal: Journal,
  withReloads: boolean,
): Map<string, Outcome> {
  const outcomes = new Map<string, Outcome>()
  for (const id of firstRunOnly) outcomes.set(id, 'unsure')
  for (const [id, outcome] of results)
    outcomes.set(
      id,
      outcome === 'suspect' || outcome === 'died' ? 'unsure' : outcome === 'failed-once' ? 'killed' : outcome,
    )
  for (const [id, loads] of withReloads ? journal.reloads : []) {
    if (outcomes.get(id) === 'killed') continue
    // A test with no outcome in a load never got to run, since the mutant broke the file or its process.
    const seen = Array.from({ length: loads }, (_, load) => reloaded.get(id)?.[load] ?? 'timeout')
    outcomes.set(id, seen.every((outcome) => outcome === seen[0]) ? seen[0] : 'unsure')
  }
  return outcomes
}
