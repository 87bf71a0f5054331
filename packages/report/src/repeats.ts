import { count } from '@test-overlap/core'
import type { CopyFinding, Difference, GateFailure, Report, VariantFinding } from '@test-overlap/core'
import { canDedupe } from './portable/repeats.js'

const LIKENESS: Difference['kind'][] = ['data', 'checks', 'state', 'unsure', 'names', 'set-up', 'steps', 'unknown']

/** The variants that are easiest to act on come first. */
export function byLikeness(a: VariantFinding, b: VariantFinding): number {
  return LIKENESS.indexOf(a.difference.kind) - LIKENESS.indexOf(b.difference.kind)
}

/** The copies that are listed one by one. Those of a file that ran twice are a single finding. */
export function ownCopies({ copies, repeatedFiles, tests }: Report): CopyFinding[] {
  const built = new Set(repeatedFiles.map(({ file }) => file))
  const ofBuilds = new Set(built.size > 0 ? tests.filter(({ file }) => built.has(file!)).map(({ id }) => id) : [])
  return copies.filter(({ test }) => !ofBuilds.has(test))
}

/** What clears a failure of the gate, in a sentence for each kind of test that it names. */
export function remediesFor({ rule, tests: ids }: GateFailure, report: Report): string[] {
  if (report.summary.copies === null || !/^(?:maxCopies|maxDuplicate\w+|baseline)$/.test(rule)) return []
  const among = (tests: readonly string[]): number => {
    const listed = new Set(tests)
    return ids.filter((id) => listed.has(id)).length
  }
  const copies = among(ownCopies(report).map(({ test }) => test))
  const variants = among(report.variants.map(({ test }) => test))
  const foldable = new Set(report.folds?.flatMap(({ tests }) => tests))
  const folding = among(report.variants.map(({ test }) => test).filter((id) => foldable.has(id)))
  const canEdit = canDedupe(report.run)
  const rest = variants - folding
  // This rule's own message has counted them.
  if (rule === 'maxCopies' && copies === ids.length)
    return [canEdit ? '`npx test-overlap dedupe --write` deletes copies.' : 'Delete or mend each copy.']
  return [
    copies > 0 &&
      `${count(copies, 'is a copy', 'are copies')}: ${canEdit ? '`npx test-overlap dedupe --write` deletes copies' : 'delete or mend them'}.`,
    folding > 0 &&
      `${count(folding, 'is a variant', 'are variants')} that \`npx test-overlap dedupe --fold --write\` joins into a table.`,
    rest > 0 && `${count(rest, 'is a variant', 'are variants')} to merge by hand, or to mark with a keep comment.`,
  ].filter((sentence) => sentence !== false)
}
