import { declaredPlaceOf } from '@test-overlap/core'
import type { Analysis, Evidence, Run, RunTest } from '@test-overlap/core'

/** What the run says of one declaration. It has several tests where projects or a table of suites repeat it. */
export interface Declared {
  line: number
  column: number
  ids: string[]
  names: string[]
  variants: number
  isKept: boolean
  /** Its tests passed, and nothing sets them aside. */
  isSound: boolean
  /** It finds nothing that other tests left, and leaves nothing, so it can be moved past them. */
  canMove: boolean
}

/** The declarations of each file that holds a variant. The `gone` tests are left out. */
export function declarationsByFile(
  run: Run,
  { variants, tests }: Pick<Analysis, 'variants' | 'tests'>,
  gone: ReadonlySet<string>,
): Map<string, Declared[]> {
  const isVariant = new Set(variants.map(({ test }) => test))
  const reported = new Map(tests.map((test) => [test.id, test]))
  const files = new Set(run.tests.filter(({ id }) => isVariant.has(id)).map(({ file }) => file))
  const byDeclaration = new Map<string, RunTest[]>()
  for (const test of run.tests) {
    if (!files.has(test.file) || test.line === null || test.declaration === null || gone.has(test.id)) continue
    if (!byDeclaration.has(test.declaration)) byDeclaration.set(test.declaration, [])
    byDeclaration.get(test.declaration)!.push(test)
  }

  const byFile = new Map<string, Declared[]>()
  for (const rows of byDeclaration.values()) {
    const place = declaredPlaceOf(rows[0])
    if (!place) continue
    const ids = rows.map(({ id }) => id)
    if (!byFile.has(rows[0].file!)) byFile.set(rows[0].file!, [])
    byFile.get(rows[0].file!)!.push({
      line: rows[0].line!,
      column: place.column,
      ids,
      names: [...new Set(rows.map(({ name }) => name))],
      variants: ids.filter((id) => isVariant.has(id)).length,
      isKept: ids.some((id) => reported.get(id)!.kept !== null),
      isSound: ids.every((id) => reported.get(id)!.setAside === null),
      canMove: rows.every(({ script }) => startsAlikeAnywhere(script?.evidence)),
    })
  }
  return byFile
}

/** The evidence by construction for a copy. A fingerprint would show only how a test starts where it stands now. */
function startsAlikeAnywhere(evidence: Evidence | undefined): boolean {
  return evidence?.isClosed === true && evidence.patched === undefined && evidence.doubt === undefined
}
