import { lineIndexOf, linesOf } from '../run/lines.js'
import type { Lines, Run } from '../run/types.js'
import { hasSoundCoverage } from './subjects.js'
import type { Subject } from './subjects.js'

const NOBODY = -1
const SEVERAL = -2

/** For each test, the lines that no other passing test and no shared code covers. */
export function findExclusiveLines(run: Run, subjects: readonly Subject[]): Lines[] {
  // There each test holds what vanishes without it, and two can hold one line, as with a cache hit.
  if (run.info.leaveOneOut) return subjects.map(({ test }) => linesOf(run, test))
  const lines = lineIndexOf(run)
  const owners = new Int32Array(lines.size).fill(NOBODY)
  for (const { index, test, setAside } of subjects) {
    if (test.status !== 'passed') continue
    const owner = hasSoundCoverage(setAside) ? index : SEVERAL
    claim(owners, lines.idsOf(test.blocks), owner)
  }
  for (const { blocks } of run.shared) for (const line of lines.idsOf(blocks)) owners[line] = SEVERAL

  const owned = subjects.map((): number[] => [])
  for (let line = 0; line < owners.length; line++) if (owners[line] >= 0) owned[owners[line]].push(line)
  return owned.map((ids) => lines.toLines(ids))
}

function claim(owners: Int32Array, lines: Uint32Array, owner: number): void {
  for (let at = 0; at < lines.length; at++) owners[lines[at]] = owners[lines[at]] === NOBODY ? owner : SEVERAL
}
