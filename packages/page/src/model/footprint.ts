import { membersOf } from '@test-overlap/report/portable'
import type { Coverage } from './coverage.js'
import type { Test } from './tests.js'

/** What one or two tests ran on a line. */
export interface LineUse {
  /** Whether each test ran anything there. */
  ran: boolean[]
  /** For each test, the kinds of the blocks there that the other did not run. */
  alone: number[][]
}

export interface FileUse {
  /** Index into `PageData.sources`. */
  source: number
  lines: Map<number, LineUse>
  /** The lines on which two tests differ, ascending. */
  differing: number[]
  /** The lines that the fewest tests run, which say the most about these. */
  rarest: number[]
  /** How many tests run those. */
  rarity: number
}

/** The code that one or two tests ran: files in which they differ first, then those with the least common code. */
export function footprintOf(coverage: Coverage, tests: readonly Test[]): FileUse[] {
  const sets = tests.map((test) => new Set(membersOf(coverage.spansOf(test))))
  const files = new Map<number, FileUse>()
  for (const block of Uint32Array.from(new Set(sets.flatMap((set) => [...set]))).sort()) {
    const ran = sets.map((set) => set.has(block))
    const differs = ran.includes(false)
    if (!differs && !coverage.coversLine(block)) continue

    const [source, line] = [coverage.file[block], coverage.line[block]]
    if (!files.has(source)) files.set(source, { source, lines: new Map(), differing: [], rarest: [], rarity: Infinity })
    const file = files.get(source)!
    if (!file.lines.has(line)) file.lines.set(line, { ran: sets.map(() => false), alone: sets.map(() => []) })
    const use = file.lines.get(line)!
    use.ran = use.ran.map((before, side) => before || ran[side])
    if (differs) use.alone[ran.indexOf(true)].push(coverage.kind[block])
    if (differs && file.differing.at(-1) !== line) file.differing.push(line)

    const popularity = coverage.popularityOf(block)
    if (popularity < file.rarity) Object.assign(file, { rarity: popularity, rarest: [] })
    if (popularity === file.rarity && file.rarest.at(-1) !== line) file.rarest.push(line)
  }
  return [...files.values()].sort(
    (a, b) => b.differing.length - a.differing.length || a.rarity - b.rarity || b.lines.size - a.lines.size,
  )
}
