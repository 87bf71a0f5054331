import { count, KINDS, kindsFailedBy } from '@test-overlap/core'
import type { GateFailure, Report } from '@test-overlap/core'
import type { ListedFinding } from './findings.js'
import { canDedupe, canPruneHollow, PRUNES_HOLLOW } from './portable/repeats.js'

const SHOWS_LIKELY = '`npx test-overlap dedupe --likely` shows the edit that deletes likely copies'

export interface ShownFailure {
  message: string
  /** The tests that no earlier failure names, each with its strongest finding, from the strongest. */
  tests: { id: string; finding: ListedFinding | undefined }[]
  /** What clears it, in a sentence for each kind of test that it names. */
  remedies: string[]
}

/** `shown` are the report's shown findings. What a baseline implies is left out where it would name no further test. */
export function shownFailures(report: Report, shown: readonly ListedFinding[]): ShownFailure[] {
  const strongest = new Map(shown.filter(({ kind }) => KINDS[kind].about === 'test').map((it) => [it.test.id, it]))
  const isToActOn = (id: string): number => Number(strongest.has(id) && KINDS[strongest.get(id)!.kind].basis === 'text')
  const named = new Set<string>()
  return report.gate.failures.flatMap((failure): ShownFailure[] => {
    const ids = failure.tests.filter((id) => !named.has(id)).sort((a, b) => isToActOn(b) - isToActOn(a))
    if (ids.length === 0 && failure.rule === 'baseline') return []
    for (const id of ids) named.add(id)
    const tests = ids.map((id) => ({ id, finding: strongest.get(id) }))
    return [{ message: failure.message, tests, remedies: remediesFor(failure, tests, report) }]
  })
}

function remediesFor(failure: GateFailure, tests: ShownFailure['tests'], report: Report): string[] {
  const [kind] = kindsFailedBy(failure)
  if (!kind || tests.length === 0 || report.summary.copies === null) return []
  const canEdit = canDedupe(report.run)
  // This rule's own message has counted them.
  if (kind === 'copy')
    return [canEdit ? '`npx test-overlap dedupe --write` deletes copies.' : 'Delete or mend each copy.']
  if (kind === 'likely-copy' && canEdit) return [KINDS[kind].rule.help!, `${SHOWS_LIKELY}.`]
  if (
    kind === 'hollow' &&
    canPruneHollow(
      report.run,
      tests.map(({ finding }) => finding),
    )
  )
    return [KINDS[kind].rule.help!, `\`npx test-overlap prune --hollow\` ${PRUNES_HOLLOW}.`]
  if (KINDS[kind].basis === 'text') return [KINDS[kind].rule.help!]
  if (kind !== 'duplicate') return []
  const copies = tests.filter(({ finding }) => finding?.kind === 'copy').length
  const likely = tests.filter(({ finding }) => finding?.kind === 'likely-copy').length
  const variants = tests.filter(({ finding }) => finding?.kind === 'variant')
  const foldable = new Set(report.folds?.flatMap((fold) => fold.tests))
  const folding = variants.filter(({ id }) => foldable.has(id)).length
  const rest = variants.length - folding
  return [
    copies > 0 &&
      `${count(copies, 'is a copy', 'are copies')}: ${canEdit ? '`npx test-overlap dedupe --write` deletes copies' : 'delete or mend them'}.`,
    likely > 0 &&
      `${count(likely, 'is a likely copy', 'are likely copies')} to read${canEdit ? `: ${SHOWS_LIKELY}` : ''}.`,
    folding > 0 &&
      `${count(folding, 'is a variant', 'are variants')} that \`npx test-overlap dedupe --fold --write\` joins into a table.`,
    rest > 0 && `${count(rest, 'is a variant', 'are variants')} to merge by hand, or to mark with a keep comment.`,
  ].filter((sentence) => sentence !== false)
}
