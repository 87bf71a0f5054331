import { count, findTest, hasWeakEvidence } from '@test-overlap/core'
import type { Report, Run } from '@test-overlap/core'
import { isIn } from '@test-overlap/edit'
import type { DedupeSettings } from '@test-overlap/edit'
import { captureAgain, tell } from './editing.js'
import type { Editable } from './editing.js'
import type { Rerun } from './recapturing.js'

/** A run, and the findings in it that an edit may rest on. */
export interface Grounds {
  editable: Editable
  report: Report
}

type Wish = Pick<DedupeSettings, 'fold' | 'likely' | 'places'>

/**
 * Where a run is not enough to edit on, captures the files that would be edited again, with those of their originals.
 * Version 0.2 had weaker evidence of copies, and a project that was left out may run the same file with other results.
 */
export async function confirmed(
  given: Grounds,
  wish: Wish,
  analyze: (run: Run) => Report,
  rerun: Rerun,
): Promise<Grounds> {
  const { run } = given.editable
  const files = doubtedFiles(run, given.report, wish)
  if (files.size === 0) return given
  const which = `${files.size} of ${count(run.testFiles.length, 'test file')}`
  tell(
    run.info.lacksProjects
      ? `The run left out some projects, which may share test files. Running ${which} in all projects before editing any.`
      : `Version 0.2 saved this run, with weaker evidence of copies. Running ${which} again before deleting any.`,
  )
  const editable = await captureAgain(given.editable, files, rerun)
  const report = analyze(editable.run)
  const unfinished = editable.run.info.unfinished?.filter((file) => files.has(file)) ?? []
  for (const file of unfinished) tell(`${file} did not finish, so it is left alone.`)

  const isSure = (id: string): boolean => {
    const { file, script } = findTest(editable.run, id)!
    const hasRun = run.info.lacksProjects ? files.has(file!) : script?.evidence !== undefined
    return hasRun && !unfinished.includes(file!)
  }
  const copies = new Set(report.copies.map(({ test }) => test))
  const cleared = given.report.copies.filter(({ test }) => !copies.has(test)).length
  if (cleared > 0) tell(`The new run does not bear out ${count(cleared, 'copy', 'copies')} of the old one.`)
  const variants = run.info.lacksProjects ? report.variants.filter(({ test }) => isSure(test)) : report.variants
  return { editable, report: { ...report, variants, findings: report.findings.filter(({ test }) => isSure(test)) } }
}

function doubtedFiles(run: Run, report: Report, { fold, likely, places }: Wish): Set<string> {
  const { lacksProjects } = run.info
  // Such a run does not tell where its likely copies are.
  if (likely && hasWeakEvidence(run)) return new Set(run.testFiles.map(({ path }) => path))
  const fileOf = (id: string): string => findTest(run, id)!.file!
  const isChosen = (id: string): boolean => places.length === 0 || places.some((place) => isIn(place, fileOf(id)))
  const repeats = [...report.copies, ...(likely ? report.likelyCopies : [])].filter(
    ({ test }) => isChosen(test) && (lacksProjects || !findTest(run, test)!.script?.evidence),
  )
  const variants = fold && lacksProjects ? report.variants.map(({ test }) => test).filter(isChosen) : []
  return new Set([...repeats.flatMap(({ test, of }) => [test, of]), ...variants].map(fileOf))
}
