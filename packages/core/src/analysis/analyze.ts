import { detectionsByCoverage } from '../findings/by-coverage.js'
import { toFinding } from '../findings/finding.js'
import type { Detection } from '../findings/finding.js'
import { FINDING_KINDS, TEXT_KINDS } from '../findings/kinds.js'
import type { FindingKind, TextKey } from '../findings/kinds.js'
import type { OnProgress } from '../progress.js'
import { declaredPlaceOf } from '../run/declaration.js'
import type { HollowReason, Lines, Run } from '../run/types.js'
import { toAtoms } from './atoms.js'
import { findDuplicates } from './duplicates.js'
import { findExclusiveLines } from './exclusive.js'
import { findHollow } from './hollow.js'
import { viewAt } from './levels.js'
import { mutantFindings } from './mutants.js'
import { findRemovable } from './removable.js'
import { findRepeats, hasWeakEvidence } from './repeats.js'
import type { Analysis, Level, ReportedTest } from './report.js'
import { findSimilar } from './similar.js'
import { isCompared, subjectsOf } from './subjects.js'
import type { Subject, SubjectOptions } from './subjects.js'
import { findSubsets } from './subsets.js'
import { groupTwins } from './twins.js'

export const DEFAULT_THRESHOLD = 0.8
export const DEFAULT_LIMIT = 1000

const WEAK_EVIDENCE =
  'Version 0.2 saved this run, with weaker evidence: a copy may be false, and likely copies cannot be told. Run the tests again.'

export interface AnalysisSettings extends SubjectOptions {
  level?: Level
  threshold?: number
  /** Similar pairs to list; 0 is all. */
  limit?: number
  onProgress?: OnProgress
}

export function findOverlap(run: Run, settings: AnalysisSettings = {}): Analysis {
  const { threshold = DEFAULT_THRESHOLD, limit = DEFAULT_LIMIT, onProgress } = settings
  const view = viewAt(run, settings.level)
  const subjects = subjectsOf(run, view, settings)
  const twins = groupTwins(run.info.leaveOneOut ? [] : subjects.filter(isCompared))
  const bySize = twins.toSorted((a, b) => a.set.length - b.set.length)
  const distinctSets = bySize.map(({ set }) => set)
  const atoms = toAtoms(distinctSets, view.size)

  const duplicates = findDuplicates(twins)
  const subsets = findSubsets(bySize, atoms, onProgress)
  const similar = findSimilar(bySize, atoms, { threshold, limit: limit || Infinity, onProgress })
  const removable = findRemovable(run, view, subjects, { twins: bySize, atoms })
  // A copy rests on its text and its blocks, so it stands whether or not `verify` could replay it.
  const byCoverage = view.doubtOf ? subjectsOf(run, viewAt(run, 'block'), settings) : subjects
  const repeats = findRepeats(run, byCoverage, duplicates.groups)
  const exclusive = findExclusiveLines(run, subjects)
  const tests = subjects.map((subject) => describeTest(subject, exclusive[subject.index]))
  const checked = findHollow(subjects)
  const lists = {
    ...repeats.lists,
    hollow: (checked.hollow ?? []).map(({ test, reason }) => ({ test, reason: reason as HollowReason })),
    duplicates: duplicates.groups,
    subsets: subsets.findings,
    similar: similar.listed,
    removable: removable.map(({ test }) => test.id),
  }
  // Null is for a kind that the run cannot tell.
  const detected: Record<FindingKind, Detection[] | null> = {
    ...repeats.detected,
    ...checked,
    // Only a change has these.
    'contains-old': [],
    ...detectionsByCoverage(lists),
  }
  const byId = new Map(tests.map((test) => [test.id, test]))
  const counts = Object.fromEntries(TEXT_KINDS.map(({ kind, key }) => [key, detected[kind]?.length ?? null]))
  const isWeak = counts.copies !== null && hasWeakEvidence(run)

  return {
    version: 1,
    level: view.level,
    threshold,
    run: isWeak ? { ...run.info, notes: [WEAK_EVIDENCE, ...run.info.notes] } : run.info,
    summary: {
      tests: subjects.length,
      setAside: subjects.filter(({ setAside }) => setAside).length,
      kept: subjects.filter(({ setAside, kept }) => !setAside && kept !== null).length,
      ...(counts as Record<TextKey, number | null>),
      duplicates: duplicates.count,
      subsets: subsets.findings.length,
      subsetPairs: subsets.pairs,
      similarPairs: similar.pairs,
      similarTests: similar.tests,
      removable: removable.length,
    },
    tests,
    findings: FINDING_KINDS.flatMap((kind) =>
      (detected[kind] ?? []).map((detection) => toFinding(kind, detection, byId.get(detection.test)!)),
    ),
    ...lists,
    ...(view.level === 'mutant' ? mutantFindings(run.mutation!, subjects) : { refuted: [] }),
  }
}

function describeTest({ test, set, rows, setAside, kept }: Subject, exclusive: Lines): ReportedTest {
  const { id, name, file, line, status, durationMs, assertions, retried } = test
  const declared = declaredPlaceOf(test)
  return {
    id,
    name,
    file,
    line,
    column: declared?.line === line ? declared.column + 1 : null,
    endLine: test.endLine ?? null,
    status,
    durationMs,
    assertions,
    retried,
    rows: rows.length,
    size: set.length,
    setAside: setAside?.reason ?? null,
    setAsideDetail: setAside?.detail ?? null,
    kept,
    exclusive,
  }
}
