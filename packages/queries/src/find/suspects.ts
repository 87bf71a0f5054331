import { lineIndexOf, requirePairs, someOf } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { gapsIn } from './warnings.js'

export interface Suspect {
  file: string
  line: number
  /** Passing tests that run the line. */
  ep: number
  /** Failing tests that run it. */
  ef: number
  /** Passing tests that do not. */
  np: number
  /** Failing tests that do not. */
  nf: number
  /** Ochiai: `ef / sqrt((ef + nf) * (ef + ep))`, from 0 to 1. */
  score: number
}

export interface Suspects {
  /** Every line that a test runs, highest score first, then by file and line. */
  lines: Suspect[]
  failing: string[]
  /** How many tests passed. */
  passed: number
  warnings: string[]
}

export function findSuspects(run: Run): Suspects {
  requirePairs(run.info, 'suspects')
  const index = lineIndexOf(run)
  const runs = { passed: new Uint32Array(index.size), failed: new Uint32Array(index.size) }
  for (const { status, blocks } of run.tests) {
    if (status === 'skipped') continue
    const tally = runs[status]
    for (const id of index.idsOf(blocks)) tally[id]++
  }
  const failing = run.tests.filter(({ status }) => status === 'failed')
  const passed = run.tests.filter(({ status }) => status === 'passed').length

  const lines: Suspect[] = []
  for (let id = 0; id < index.size; id++) {
    const [ep, ef] = [runs.passed[id], runs.failed[id]]
    if (ep + ef === 0) continue
    // One division of whole numbers, so that equal ratios give equal scores.
    const score = ef === 0 ? 0 : Math.sqrt((ef * ef) / (failing.length * (ef + ep)))
    lines.push({ ...index.placeOf(id), ep, ef, np: passed - ep, nf: failing.length - ef, score })
  }
  const unseen = failing.filter(({ blocks }) => blocks.length === 0).map(({ id }) => id)
  return {
    lines: lines.sort((a, b) => b.score - a.score),
    failing: failing.map(({ id }) => id),
    passed,
    warnings: [
      ...gapsIn(run),
      ...(unseen.length > 0 ? [`No line explains a failure that ran no measured code: ${someOf(unseen)}.`] : []),
    ],
  }
}
