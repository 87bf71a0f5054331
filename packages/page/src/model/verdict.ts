import { capitalize, count, editObstacleOf, KINDS } from '@test-overlap/core'
import type { FindingKind } from '@test-overlap/core'
import { membersOf, unpackSpans } from '@test-overlap/report/portable'
import type { PageData, PageMutant } from '@test-overlap/report/portable'
import type { Finding } from './findings.js'
import { PAGE_KINDS } from './kinds.js'
import type { Test } from './tests.js'

/** How far the evidence goes towards saying that test B adds nothing to test A. */
export interface Verdict {
  /** Only `strong` looks safe. `caution` is for what must be read before anything is deleted. */
  strength: 'strong' | 'caution' | 'weak' | 'against'
  label: string
  explanation: string
  /** The mutants that only A notices, and those that only B does. */
  telling: [Telling[], Telling[]]
}

export interface Telling {
  mutant: PageMutant
  /** The test that notices it hangs, and does not fail. */
  hangs: boolean
}

export type Kills = Record<'killed' | 'timedOut' | 'unsure', Set<number>>

export function killsOf({ kills }: Test): Kills | undefined {
  if (typeof kills !== 'object') return undefined
  const setOf = (packed: string): Set<number> => new Set(membersOf(unpackSpans(packed)))
  return { killed: setOf(kills.killed), timedOut: setOf(kills.timedOut), unsure: setOf(kills.unsure) }
}

export function verdictOn(data: PageData, finding: Finding, candidate: Test): Verdict {
  if (PAGE_KINDS[finding.kind].basis !== 'coverage' || finding.kind === 'variant')
    return { ...byText(finding), telling: [[], []] }
  const [a, b] = [finding.keeper!, candidate].map(killsOf)
  if (!a || !b) return { ...byCoverage(data, finding, candidate), telling: [[], []] }
  const { mutants } = data.mutation!
  const telling: Verdict['telling'] = [noticedAlone(a, b, mutants), noticedAlone(b, a, mutants)]
  return { ...byMutants(finding.keeper!.blocks === candidate.blocks, a, b, telling), telling }
}

function noticedAlone(one: Kills, other: Kills, mutants: readonly PageMutant[]): Telling[] {
  const isMissed = (index: number): boolean => !other.killed.has(index) && !other.unsure.has(index)
  const hangs = [...one.timedOut].filter((index) => isMissed(index) && !other.timedOut.has(index))
  return [
    ...[...one.killed].filter(isMissed).map((index) => ({ mutant: mutants[index], hangs: false })),
    ...hangs.map((index) => ({ mutant: mutants[index], hangs: true })),
  ]
}

type Judgement = Omit<Verdict, 'telling'>

function byText({ kind, why, remedy, isRetitled }: Finding): Judgement {
  if (kind === 'variant') {
    const explanation = `B differs from A (${why}), so deleting it could lose a case.`
    return { strength: 'weak', label: 'No copy', explanation }
  }
  if (kind !== 'copy') {
    const { rule } = KINDS[kind as FindingKind]
    const strength =
      kind === 'hollow' ? 'against' : KINDS[kind as FindingKind].severity === 'warning' ? 'caution' : 'weak'
    return { strength, label: capitalize(why ?? rule.text.slice(0, -1)), explanation: remedy ?? rule.help! }
  }
  const explanation =
    'A has the same set-up, takes the same steps with the same inputs, and makes every check that B makes.'
  if (remedy) return { strength: 'strong', label: 'Contained', explanation: `${explanation} ${remedy}` }
  return isRetitled
    ? {
        strength: 'caution',
        label: 'Other title',
        explanation: `${explanation} B's title differs, so B may not do what its title says. Mending it can be better than deleting it.`,
      }
    : { strength: 'strong', label: 'Safe to delete', explanation }
}

/** Goes by the two tests alone, since one pair can be listed under several kinds. */
function byMutants(runSameCode: boolean, a: Kills, b: Kills, [onlyA, onlyB]: Verdict['telling']): Judgement {
  const mutants = (amount: number): string => count(amount, 'mutant')
  if (onlyB.length > 0) {
    const explanation = `B catches ${mutants(onlyB.length)} that A misses, so A cannot stand in for it.`
    return { strength: 'against', label: 'Told apart', explanation }
  }
  if (onlyA.length > 0 && runSameCode) {
    const explanation = `A catches ${mutants(onlyA.length)} that B misses. B catches none that A misses.`
    return { strength: 'against', label: 'Told apart', explanation }
  }
  const noticed = [...b.killed, ...b.timedOut]
  if (b.unsure.size > 0 || noticed.some((index) => a.unsure.has(index))) {
    const explanation = 'No mutant is known to tell against this, but the outcome of some is not known.'
    return { strength: 'weak', label: 'Unsure', explanation }
  }
  if (noticed.length === 0) {
    const explanation = 'B passes against every mutant that it reaches. Look at what it asserts: mutants cannot say.'
    return { strength: 'weak', label: 'Kills nothing', explanation }
  }
  const covered = `A catches every mutant that B does (${noticed.length})`
  const caveat = 'B may still catch a fault that no mutant stands for.'
  return onlyA.length > 0
    ? { strength: 'weak', label: 'No kill of its own', explanation: `${covered}, and ${onlyA.length} more. ${caveat}` }
    : { strength: 'weak', label: 'Same kills', explanation: `${covered}, and no other. ${caveat}` }
}

function byCoverage(data: PageData, { keeper, sameText }: Finding, candidate: Test): Judgement {
  const why = [candidate.kills, keeper!.kills].find((kills) => typeof kills === 'string')
  const next = why
    ? ` Mutants were not tried: ${why}.`
    : canVerify(data)
      ? ' To see whether a mutant tells them apart, run npx test-overlap verify.'
      : ''
  if (sameText?.has(candidate)) {
    const explanation = `The two bodies are the same text. Check that their names mean the same things.${next}`
    return { strength: 'caution', label: 'Same text', explanation }
  }
  const explanation = `Compare what they assert: different inputs down one path can catch different faults.${next}`
  return { strength: 'weak', label: data.level === 'line' ? 'Lines only' : 'Coverage only', explanation }
}

export function canVerify({ run, mutation }: PageData): boolean {
  return !mutation && editObstacleOf(run) !== 'not-captured'
}
