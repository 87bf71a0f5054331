import { basename, dirname, join } from 'node:path'
import { unsureScript } from '@test-overlap/core'
import type { Script } from '@test-overlap/core'
import { readSource } from '@test-overlap/files'
import { shortHash } from '@test-overlap/syntax'
import { Effect } from '../effects/source-effects.js'
import type { TestSteps, TestReading } from '../tests/reading.js'
import { carryOver, tidyingOf } from './carry-over.js'
import { effectsIn } from './effects.js'
import type { RanEffects } from './effects.js'
import type { FileCoverage, FileRun, Folders } from './file-run.js'
import { storedSnapshots } from './stored-snapshots.js'

/** Joins what the text of each test says with what its run shows. `path` is project-relative. */
export function scriptsOf(
  file: FileRun,
  path: string,
  readings: readonly TestReading[],
  capture: FileCoverage | null,
  settings: Folders,
): (Script | null)[] {
  if (!capture) return file.tests.map(() => null)
  const effectsOf = effectsIn(capture, settings)
  const ranIndexes = file.tests.flatMap(({ status }, index) => (status === 'skipped' ? [] : [index]))
  const inOrder = ranIndexes.map((index) => ({
    footprint: readings[index].footprint,
    ran: effectsOf(capture.tests[file.tests[index].key]?.blocks ?? ''),
  }))
  const carried = carryOver(path, inOrder, file.tidying ?? tidyingOf({}))
  const snapshots = inOrder.some(({ footprint }) => footprint?.hasSnapshots) ? snapshotsOf(file) : []

  const scripts = file.tests.map((): Script | null => null)
  ranIndexes.forEach((index, turn) => {
    const { plot, looks } = readings[index]
    const { footprint, ran } = inOrder[turn]
    if (typeof plot === 'string') return void (scripts[index] = { ...unsureScript(plot), ...looks })
    const stored = footprint!.hasSnapshots ? snapshots[index] : ''
    const unsure = stored === null ? 'snapshot' : ran.effects & Effect.Random ? 'random' : undefined
    const { finds, setsStage } = carried[turn]
    const { whole, steps } = plot
    scripts[index] = {
      setup: shortHash(file.project, file.environment ?? '', plot.setup),
      ...(finds.length > 0 && { state: shortHash(...new Set(finds)) }),
      ...(unsure ? { needs: [], unsure } : claimsOf(plot, ran, stored!, setsStage || footprint!.hasPlace)),
      whole: stored ? shortHash(whole, stored) : whole,
      steps,
      ...looks,
    }
  })
  return scripts
}

/** A test that `stays` can be the original of a copy, but no copy. */
function claimsOf(
  { claims, readingClaims, needsWhole, whole }: TestSteps,
  ran: RanEffects & { isComplete: boolean },
  snapshots: string,
  stays: boolean,
): Pick<Script, 'needs' | 'gives'> {
  const changesNothing = ran.isComplete && ran.effects === 0 && ran.written.size === 0
  const readings =
    needsWhole || ran.effects & Effect.ActsOnRead
      ? [{ needs: whole, gives: '' }]
      : [claims, ...(readingClaims && changesNothing ? [readingClaims] : [])]
  const needs = readings.map((each) => `${each.needs} ${snapshots}`.trim()).filter((list) => list !== '')
  const gives = [...readings.map((each) => each.gives), ...(stays ? needs : [])].join(' ').split(' ')
  return { needs: stays ? [] : needs, gives: [...new Set(gives)].join(' ').trim() || undefined }
}

function snapshotsOf({ path, snapshots, tests }: FileRun): (string | null)[] {
  const text = readSource(snapshots ?? join(dirname(path), '__snapshots__', `${basename(path)}.snap`))
  return storedSnapshots(
    text ?? '',
    tests.map(({ titles }) => titles),
  )
}
