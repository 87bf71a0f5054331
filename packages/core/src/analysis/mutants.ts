import { OverlapError } from '../errors.js'
import type { Kills, Mutation } from '../run/mutation.js'
import type { Run, RunTest } from '../run/types.js'
import type { LevelView } from './level-view.js'
import type { Analysis, Refutation } from './report.js'
import { isCompared } from './subjects.js'
import type { Subject } from './subjects.js'
import { groupTwins } from './twins.js'

/**
 * A test's set is its blocks and the mutants that it kills. A mutant on which some test hangs has a second element,
 * "noticed", that hanging and killing both earn: so a kill can stand in for a timeout, and never the reverse. A test
 * with an unknown outcome gets an element of its own, so nothing stands in for it.
 */
export function mutantView({ mutation, blocks, tests }: Run): LevelView {
  if (!mutation) {
    throw new OverlapError('Level mutant needs evidence from mutants, and this run has none.', {
      hint: 'Run `test-overlap verify`.',
    })
  }
  const killedBase = blocks.file.length
  const noticedBase = killedBase + mutation.mutants.length
  const ownBase = noticedBase + mutation.mutants.length
  const hangs = new Set(allKills(mutation).flatMap(({ timedOut }) => Array.from(timedOut)))
  const indexes = new Map(tests.map((test, index) => [test, index]))

  const setOf = (test: RunTest): Uint32Array => {
    const kills = mutation.tests.get(test.id)
    if (typeof kills !== 'object') return test.blocks
    const noticed = Uint32Array.from([...kills.killed.filter((mutant) => hangs.has(mutant)), ...kills.timedOut]).sort()
    return Uint32Array.from([
      ...test.blocks,
      ...kills.killed.map((mutant) => killedBase + mutant),
      ...noticed.map((mutant) => noticedBase + mutant),
      ...(kills.unsure.length > 0 ? [ownBase + indexes.get(test)!] : []),
    ])
  }
  const doubtOf: LevelView['doubtOf'] = ({ id }) => {
    const kills = mutation.tests.get(id) ?? 'it was not run against mutants'
    return typeof kills === 'string' ? { reason: 'unverified', detail: kills } : null
  }
  return { level: 'mutant', size: ownBase + tests.length, setOf, placesOf: (ids) => ids, doubtOf }
}

/** What the mutants say beyond the usual findings. */
export function mutantFindings(
  mutation: Mutation,
  subjects: readonly Subject[],
): Pick<Analysis, 'refuted' | 'mutants'> {
  const compared = subjects.filter(isCompared)
  const killsOf = ({ test }: Subject): Kills => mutation.tests.get(test.id) as Kills
  const idsWhere = (applies: (kills: Kills) => boolean): string[] =>
    compared.filter((subject) => applies(killsOf(subject))).map(({ test }) => test.id)

  const refuted = groupTwins(compared.map((subject) => ({ ...subject, set: subject.test.blocks }))).flatMap(
    ({ members }) =>
      members.flatMap((twin): Refutation[] => {
        const keeper = members[0]
        if (twin.rows === keeper.rows) return []
        // A mutant that only the supposed duplicate kills is the one that a user would have lost.
        for (const [killer, other] of [
          [twin, keeper],
          [keeper, twin],
        ]) {
          const { killed, unsure } = killsOf(other)
          const telling = killsOf(killer).killed.find((mutant) => !killed.includes(mutant) && !unsure.includes(mutant))
          if (telling === undefined) continue
          const { file, line, original, replacement } = mutation.mutants[telling]
          return [
            {
              tests: [keeper.test.id, twin.test.id],
              killedBy: killer.test.id,
              mutant: { file, line, original, replacement },
            },
          ]
        }
        return []
      }),
  )
  const noticed = new Set(allKills(mutation).flatMap(({ killed, timedOut }) => [...killed, ...timedOut]))
  // A mutant that survived its replays may still be one that a test would catch through its set-up.
  const replayed = mutation.mutants.filter(
    (mutant, index) => mutant.replayed && (!mutant.untriedInSetUp || noticed.has(index)),
  ).length
  return {
    refuted,
    mutants: {
      replayed,
      killed: noticed.size,
      leftOut: mutation.mutants.length - replayed,
      killNothing: idsWhere(({ killed, timedOut, unsure }) => killed.length + timedOut.length + unsure.length === 0),
      unsure: idsWhere(({ unsure }) => unsure.length > 0),
    },
  }
}

function allKills({ tests }: Mutation): Kills[] {
  return [...tests.values()].filter((kills) => typeof kills === 'object')
}
