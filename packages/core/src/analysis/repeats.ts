import type { Detection } from '../findings/finding.js'
import { findTest } from '../run/lookup.js'
import { isRunnerName, toolsOf } from '../run/runners.js'
import type { Run, RunTest } from '../run/types.js'
import { findCopies } from './copies.js'
import type { Repeat } from './copies.js'
import { findRepeatedFiles } from './repeated-files.js'
import type { DuplicateGroup, Report } from './report.js'
import { isCompared } from './subjects.js'
import type { Subject } from './subjects.js'
import { findVariants } from './variants.js'

export interface Repeats {
  lists: Pick<Report, 'copies' | 'likelyCopies' | 'variants' | 'repeatedFiles' | 'unparsedFiles'>
  /** Null where the run cannot tell. */
  detected: Record<'copy' | 'likely-copy', Detection[] | null>
}

/** Whether the run says what its tests set up, give and check. Imported and older runs do not. */
export function canTellCopies({ info, tests }: Run): boolean {
  if (info.leaveOneOut) return false
  const isCaptured = info.provider !== null && toolsOf(info.tool).every(isRunnerName)
  // Capture began to record suites when it did scripts. A merge with an older run knows of only some of its tests.
  return isCaptured ? tests.every(({ suites }) => suites !== null) : tests.some(({ script }) => script !== null)
}

/** Whether some of its tests were saved by version 0.2, which had no evidence of how they started. */
export function hasWeakEvidence({ tests }: Run): boolean {
  return tests.some(({ script }) => script !== null && script.needs.length > 0 && !script.evidence)
}

/** `subjects` are set aside by their coverage, whatever the level. */
export function findRepeats(run: Run, subjects: readonly Subject[], duplicates: readonly DuplicateGroup[]): Repeats {
  if (!canTellCopies(run)) {
    const lists = { copies: [], likelyCopies: [], variants: [], repeatedFiles: [], unparsedFiles: [] }
    return { lists, detected: { copy: null, 'likely-copy': null } }
  }
  const repeated = findRepeatedFiles(run.tests)
  const builtFiles = new Set(repeated.files.map(({ file }) => file))
  const own = findCopies(
    subjects.filter(({ test }) => !builtFiles.has(test.file!)),
    refuterOf(run),
  )
  const ownCopies = own.filter(({ doubt }) => !doubt)
  const likely = own.filter(({ doubt }) => doubt)
  const originals = new Map(ownCopies.map(({ test, of }) => [test, of]))
  const compared = new Set(subjects.filter(isCompared).map(({ test }) => test.id))
  const ofBuilds = repeated.copies
    .filter(({ test, of }) => compared.has(test) && compared.has(of))
    .map(({ test, of }): Repeat => ({ test, of: originals.get(of) ?? of, doubt: null }))
  const copies = [...ownCopies, ...ofBuilds]

  const testOf = (id: string): RunTest => findTest(run, id)!
  const variants = findVariants(duplicates, [...copies, ...likely], testOf)
  const unparsed = run.tests.filter(({ script }) => script?.unsure === 'unparsed').map(({ file }) => file!)
  const detect = ({ test, of, doubt }: Repeat): Detection => {
    const isEqual = testOf(test).script?.whole === testOf(of).script?.whole
    if (!doubt) return { test, related: [of], reason: isEqual ? 'equal' : 'contained' }
    const values = doubt.value ? [doubt.value] : []
    return { test, related: [of], reason: doubt.code, values, contained: !isEqual || undefined }
  }
  return {
    lists: {
      copies: copies.map(({ test, of }) => ({ test, of })),
      likelyCopies: likely.map(({ test, of, doubt }) => ({ test, of, doubt: doubt!.code })),
      variants: variants.filter(({ test }) => !builtFiles.has(testOf(test).file!)),
      repeatedFiles: repeated.files,
      unparsedFiles: [...new Set(unparsed)],
    },
    detected: { copy: copies.map(detect), 'likely-copy': hasWeakEvidence(run) ? null : likely.map(detect) },
  }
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
