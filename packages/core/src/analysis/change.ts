import { toFinding } from '../findings/finding.js'
import type { Finding } from '../findings/finding.js'
import { KINDS, LIMITED_KINDS, TEXT_KINDS } from '../findings/kinds.js'
import { groupBy } from '../group.js'
import { findTest } from '../run/lookup.js'
import type { Run } from '../run/types.js'
import type { Analysis, Change } from './report.js'

/**
 * Keeps the findings about the tests that a change adds or edits. The analysis must have been told which those are, so
 * that of two equal tests it has named the new one.
 */
export function narrowToChange(analysis: Analysis, run: Run, change: Change, countTableRows = false): Analysis {
  const isNew = new Set(change.tests)
  const ofNew = ({ test }: { test: string }): boolean => isNew.has(test)
  const own = analysis.findings.filter(
    (it) => ofNew(it) || (KINDS[it.kind].about === 'pair' && isNew.has(it.related[0])),
  )
  const duplicates = analysis.duplicates
    .map((group) => ({ ...group, counted: group.counted.filter((id) => isNew.has(id)) }))
    .filter(({ counted }) => counted.length > 0)
  const amounts = groupBy(own, ({ kind }) => kind)
  const counts = [...TEXT_KINDS, ...LIMITED_KINDS].map(({ kind, key }) => [
    key,
    analysis.summary[key] === null ? null : (amounts.get(kind)?.length ?? 0),
  ])
  const declarationOf = (id: string): string => (countTableRows ? null : findTest(run, id)!.declaration) ?? id
  const removable = analysis.removable.filter((id) => isNew.has(id))
  const findings = [...own, ...containing(analysis, isNew)]
  const order = Object.keys(KINDS)
  return {
    ...analysis,
    change,
    summary: {
      ...analysis.summary,
      ...Object.fromEntries(counts),
      duplicates: new Set(duplicates.flatMap(({ counted }) => counted.map(declarationOf))).size,
      removable: removable.length,
    },
    findings: findings.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind)),
    copies: analysis.copies.filter(ofNew),
    likelyCopies: analysis.likelyCopies.filter(ofNew),
    hollow: analysis.hollow.filter(ofNew),
    variants: analysis.variants.filter(ofNew),
    duplicates,
    subsets: analysis.subsets.filter(ofNew),
    similar: analysis.similar.filter(({ tests }) => tests.some((id) => isNew.has(id))),
    removable,
    repeatedFiles: [],
    refuted: analysis.refuted.filter(({ tests }) => tests.some((id) => isNew.has(id))),
  }
}

/** The new tests of which old ones have become copies. */
function containing({ copies, tests, repeatedFiles }: Analysis, isNew: ReadonlySet<string>): Finding[] {
  const byId = new Map(tests.map((test) => [test.id, test]))
  const built = new Set(repeatedFiles.map(({ file }) => file))
  const outdone = copies.filter(
    ({ test, of }) => !isNew.has(test) && isNew.has(of) && !built.has(byId.get(test)!.file!),
  )
  return [...groupBy(outdone, ({ of }) => of)].map(([test, old]) =>
    toFinding('contains-old', { test, related: old.map((copy) => copy.test), reason: 'contains' }, byId.get(test)!),
  )
}
