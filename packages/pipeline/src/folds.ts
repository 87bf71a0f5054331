import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { dedupeObstacleOf, groupBy } from '@test-overlap/core'
import type { Fold, Report, Run } from '@test-overlap/core'
import { cacheKey, hashOfSource, readCached, readSource, writeCached } from '@test-overlap/files'

interface FileFolds {
  folds: Fold[]
  left: { why: string; tests: string[] }[]
}

/**
 * Adds what `dedupe --fold` would do, as far as that can be told without the project's type checker.
 * A test file that has changed since the run is passed over.
 */
export async function withFolds(report: Report, run: Run, root: string, cacheDir: string): Promise<Report> {
  if (report.variants.length === 0 || report.change || dedupeObstacleOf(run.info) !== null) return report
  const { declarationsByFile, FOLD_REASONS, lineWidthOf, planTables, ProjectParameters, testsOfTable } =
    await import('@test-overlap/edit/fold')
  const hashes = new Map(run.testFiles.map(({ path, hash }) => [path, hash]))
  const parameters = new ProjectParameters(run, root)
  const copies = new Set([...report.copies, ...report.likelyCopies].map(({ test }) => test))
  const files = [...declarationsByFile(run, report, copies)].flatMap(([file, declared]): FileFolds | [] => {
    const text = readSource(join(root, file))
    if (text === null || hashOfSource(text) !== hashes.get(file)) return []
    const lineWidth = lineWidthOf(join(root, file))
    const key = cacheKey('tables', file, text, JSON.stringify([declared, lineWidth]))
    const cached = readCached<FileFolds>(cacheDir, key)
    if (cached) return cached
    const planned = planTables({ path: file, text }, declared, { parametersOf: parameters.for(file), lineWidth })
    const folds = (planned?.plan.tables ?? []).map((table): Fold => {
      const { rows, linesSaved, before, after } = table
      const { ids, variants } = testsOfTable(table)
      return { file, line: rows[0].line, tests: ids, variants, linesSaved, before, after }
    })
    const left = (planned?.plan.left ?? []).map((each) => ({
      why: FOLD_REASONS[each.reason],
      tests: each.declared.ids,
    }))
    if (existsSync(cacheDir)) writeCached(cacheDir, key, { folds, left })
    return { folds, left }
  })
  const byReason = groupBy(
    files.flatMap(({ left }) => left),
    ({ why }) => why,
  )
  return {
    ...report,
    folds: files.flatMap(({ folds }) => folds),
    unfolded: Array.from(byReason, ([why, some]) => ({ why, tests: some.flatMap(({ tests }) => tests) })),
  }
}
