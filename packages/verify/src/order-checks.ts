// A replay runs a test on whatever its own earlier runs, and the tests before it, left behind. These checks load the
// file again to find the tests whose results cannot be trusted for that reason.
import { keyOf } from './keys.js'
import type { FilePlan } from './plan.js'

/** What the checks go by. A file's journal provides it. */
interface FileProgress {
  plan: FilePlan
  order: string[]
  test(key: string): { unverified: string | null; probes: string[][]; checks: Map<string, boolean> }
}

/** One load of a test file. Tests are named by `keyOf`. */
export interface Check {
  name: string
  /** The tests whose outcomes are recorded. */
  subjects: string[]
  /** The tests that run, the subjects among them. */
  running: string[]
  isReversed: boolean
  /** Which of a subject's probes is on for its first run, or null for no mutant. */
  probe: number | null
}

export interface OrderReview {
  /** The load that is needed next. Until it is null, `faults` is not complete. */
  next: Check | null
  /** Why each of these tests is unverified. */
  faults: Map<string, string>
}

/** The most groups that a test's probes are split into. Each costs a load. */
export const MOST_PROBES = 3
const REVERSED = 'reversed'

const LEFTOVERS = 'it passes against some mutants only on what an earlier run left behind'
const DEPENDS = 'it depends on the state that an earlier test leaves'
const SETS_STAGE = 'a later test may depend on the state that it leaves'
const VARIES = 'its outcome varies from run to run'

export function reviewOrder(journal: FileProgress): OrderReview {
  const { order, plan } = journal
  const faults = new Map<string, string>()
  const wanted = new Set(plan.titles.map(keyOf))
  const isAtStake = (key: string): boolean =>
    wanted.has(key) && journal.test(key).unverified === null && !faults.has(key)
  const outcomeOf = (key: string, name: string): boolean | undefined => journal.test(key).checks.get(name)
  if (!order.some(isAtStake)) return { next: null, faults }

  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const name = `probe ${probe}`
    const subjects = order.filter(
      (key) => isAtStake(key) && journal.test(key).probes[probe] && outcomeOf(key, name) === undefined,
    )
    const running = order.slice(0, order.indexOf(subjects.at(-1)!) + 1)
    if (subjects.length > 0) return { next: { name, subjects, running, isReversed: false, probe }, faults }
  }
  const passing = new Set(plan.passing.map(keyOf))
  // The first test has nothing before it to depend on.
  const unchecked = order.slice(1).filter((key) => passing.has(key) && outcomeOf(key, REVERSED) === undefined)
  if (unchecked.length > 0)
    return { next: { name: REVERSED, subjects: unchecked, running: unchecked, isReversed: true, probe: null }, faults }

  let loadsLeft = 12 + order.length / 10
  for (const [index, key] of [...order.entries()].reverse()) {
    const failedProbe = journal.test(key).probes.findIndex((_, probe) => outcomeOf(key, `probe ${probe}`) === false)
    const probe = failedProbe < 0 ? null : failedProbe
    if (probe !== null) faults.set(key, LEFTOVERS)
    if ((probe === null && outcomeOf(key, REVERSED) !== false) || !order.slice(0, index + 1).some(isAtStake)) continue

    // The fewest tests before it with which it does as in the whole file: pass, or fail with its probe on.
    let needed = index
    for (const width of widthsToTry(index)) {
      const name = `after ${width}, probe ${probe}`
      const outcome = outcomeOf(key, name)
      if (--loadsLeft < 0) break
      if (outcome === undefined) {
        const running = order.slice(index - width, index + 1)
        return { next: { name, subjects: [key], running, isReversed: false, probe }, faults }
      }
      const isAsInFile = outcome === (probe === null)
      if (width === index && !isAsInFile) faults.set(key, VARIES)
      if (width === index ? isAsInFile : !isAsInFile) continue
      needed = width === index ? 0 : width
      break
    }
    if (needed > 0) faults.set(key, DEPENDS)
    for (const earlier of order.slice(index - needed, index)) if (!faults.has(earlier)) faults.set(earlier, SETS_STAGE)
  }
  return { next: null, faults }
}

/** Alone, then after all the tests before it, then after ever more of the nearest. */
function widthsToTry(before: number): number[] {
  const widths = before > 0 ? [0, before] : []
  for (let width = 1; width < before; width *= 3) widths.push(width)
  return widths
}
