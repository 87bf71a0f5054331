import type { Detection } from '../findings/finding.js'
import { findTest } from '../run/lookup.js'
import { isRunnerName, toolsOf } from '../run/runners.js'
import type { Run, RunTest } from '../run/types.js'
import { findCopies } from './copies.js'
import { findRepeatedFiles } from './repeated-files.js'
import type { CopyFinding, DuplicateGroup, Report } from './report.js'
import type { Subject } from './subjects.js'
import { findVariants } from './variants.js'

export type Repeats = Pick<Report, 'copies' | 'variants' | 'repeatedFiles' | 'unparsedFiles'>

/** Whether the run says what its tests set up, give and check. Imported and older runs do not. */
export function canTellCopies({ info, tests }: Run): boolean {
  if (info.leaveOneOut) return false
  const isCaptured = info.provider !== null && toolsOf(info.tool).every(isRunnerName)
  // Capture began to record suites when it did scripts. A merge with an older run knows of only some of its tests.
  return isCaptured ? tests.every(({ suites }) => suites !== null) : tests.some(({ script }) => script !== null)
}

/** `subjects` are the tests that can be compared by their coverage, whatever the level. */
export function findRepeats(run: Run, subjects: readonly Subject[], duplicates: readonly DuplicateGroup[]): Repeats {
  if (!canTellCopies(run)) return { copies: [], variants: [], repeatedFiles: [], unparsedFiles: [] }
  const repeated = findRepeatedFiles(run.tests)
  const builtFiles = new Set(repeated.files.map(({ file }) => file))
  const own = findCopies(
    subjects.filter(({ test }) => !builtFiles.has(test.file!)),
    refuterOf(run),
  )
  const originals = new Map(own.map(({ test, of }) => [test, of]))
  const isCompared = new Set(subjects.map(({ test }) => test.id))
  const ofBuilds = repeated.copies.filter(({ test, of }) => isCompared.has(test) && isCompared.has(of))
  const copies = [...own, ...ofBuilds.map(({ test, of }) => ({ test, of: originals.get(of) ?? of }))]

  const byId = new Map(run.tests.map((test) => [test.id, test]))
  const variants = findVariants(duplicates, copies, (id) => byId.get(id)!)
  const unparsed = run.tests.filter(({ script }) => script?.unsure === 'unparsed').map(({ file }) => file!)
  return {
    copies,
    variants: variants.filter(({ test }) => !builtFiles.has(byId.get(test)!.file!)),
    repeatedFiles: repeated.files,
    unparsedFiles: [...new Set(unparsed)],
  }
}

export function copyDetections(run: Run, copies: readonly CopyFinding[]): Detection[] | null {
  if (!canTellCopies(run)) return null
  const bodyOf = (id: string): string | undefined => findTest(run, id)!.script?.whole
  return copies.map(({ test, of }) => ({
    test,
    related: [of],
    reason: bodyOf(test) === bodyOf(of) ? 'equal' : 'contained',
  }))
}

/** After `verify`, a test that kills a mutant which the other survives is no copy of it, whatever its text says. */
function refuterOf({ mutation }: Run): (copy: RunTest, original: RunTest) => boolean {
  return (copy, original) => {
    const [own, other] = [mutation?.tests.get(copy.id), mutation?.tests.get(original.id)]
    if (typeof own !== 'object' || typeof other !== 'object') return false
    const mayKill = new Set([...other.killed, ...other.timedOut, ...other.unsure])
    return own.killed.some((mutant) => !mayKill.has(mutant))
  }
}
