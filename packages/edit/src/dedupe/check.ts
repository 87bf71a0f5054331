import { findTest, groupBy, projectOf, titlesOf } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import type { Check } from '../apply/apply.js'
import { faultsAfterDeletion } from '../apply/faults.js'
import type { Fault } from '../apply/faults.js'
import type { Dedupe } from './plan.js'

/** The edit holds if the suite lost only the copies, and each test of a folded file passes with the blocks that it had. */
export function checkOf(before: Run, { removed, tables }: Dedupe): Check {
  return (after, edited, withoutEdits) => {
    const gone = removed.filter(({ file }) => edited.has(file!))
    const isGone = new Set(gone)
    const folded = new Set(tables.map(({ file }) => file).filter((file) => edited.has(file)))
    const faults = faultsAfterDeletion(before, gone, after, withoutEdits)
    if (faults.length > 0) return faults
    const staying = before.tests.filter((test) => folded.has(test.file!) && !isGone.has(test))
    const now = byName(after.tests.filter(({ file }) => folded.has(file!)))
    const isRow = new Set(tables.flatMap(({ ids }) => ids))
    return [...byName(staying)].flatMap(([name, namesakes]) =>
      namesakes.flatMap((test, at): Fault[] => {
        const twin = now.get(name)?.[at]
        const fault = (what: string): Fault[] => [{ file: test.file, why: `"${test.id}" ${what}` }]
        if (!twin) return fault('did not run under that name')
        if (twin.status !== test.status && test.status !== 'failed') return fault(`was ${twin.status}`)
        // A test that overlaps others in time, or draws random input, runs other blocks each time by itself.
        const isDoubted = !isRow.has(test.id) && (test.doubt ?? twin.doubt) !== null
        const isSteady = test.status === 'passed' && !isDoubted && !isRandom(test)
        const ranAsIn = (run: Run | undefined): boolean => {
          const unedited = run === before ? test : run && findTest(run, test.id)
          return unedited?.status === 'passed' && blocksOf(run!, unedited, edited) === blocksOf(after, twin, edited)
        }
        if (!isSteady || ranAsIn(before) || ranAsIn(withoutEdits)) return []
        return [{ ...fault('ran other code than before')[0], isInCoverage: true }]
      }),
    )
  }
}

function isRandom({ script }: RunTest): boolean {
  return script?.unsure === 'random' || script?.evidence?.doubt?.code === 'random'
}

/** Namesakes are in the order of their numbers. Deleting a copy renumbers those after it. */
function byName(tests: readonly RunTest[]): Map<string, RunTest[]> {
  const groups = groupBy(tests, (test) => JSON.stringify([projectOf(test), test.file, titlesOf(test)]))
  for (const namesakes of groups.values()) namesakes.sort((a, b) => a.id.length - b.id.length || (a.id < b.id ? -1 : 1))
  return groups
}

/** The blocks in an edited file, which holds both code and tests, have moved. */
function blocksOf({ blocks, files }: Run, test: RunTest, edited: ReadonlySet<string>): string {
  return Array.from(test.blocks, (id) => {
    const { path } = files[blocks.file[id]]
    return edited.has(path) ? path : `${path}:${blocks.line[id]}:${blocks.column[id]}:${blocks.kind[id]}`
  }).join()
}
