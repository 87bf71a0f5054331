import { join } from 'node:path'
import { groupBy } from '@test-overlap/core'
import type { RunTest } from '@test-overlap/core'
import { readSource } from '@test-overlap/files'
import type { ListedFinding } from '@test-overlap/report'
import type { PossibleDeclaration } from '@test-overlap/syntax'
import { PresentFile } from './present-file.js'
import type { RunOfFile } from './saved-run.js'
import type { Settings } from './settings.js'

export interface FoundTest {
  test: RunTest
  file: PresentFile
  call: PossibleDeclaration
}

/** A finding that still holds, with its tests as they are now. */
export interface StandingFinding {
  finding: ListedFinding
  own: FoundTest
  other: FoundTest | undefined
}

/** The findings that still hold in the linted file, whose text is the editor's: a list for each declaration, strongest first. */
export function standingFindings(
  { saved, root, path }: RunOfFile,
  text: string,
  { keep }: Settings,
): StandingFinding[][] {
  const files = new Map<string, PresentFile>()
  const find = (id: string): FoundTest | undefined => {
    const test = saved.testsById.get(id)!
    const name = test.file
    if (name === null) return undefined
    const file =
      files.get(name) ?? new PresentFile(saved, name, name === path ? text : (readSource(join(root, name)) ?? ''))
    files.set(name, file)
    const call = file.find(test)
    return call && { test, file, call }
  }
  const standing = saved.findingsIn(path, keep).flatMap((finding): StandingFinding[] => {
    const own = find(finding.test.id)
    const other = own && finding.other && find(finding.other.id)
    return own && (other || !finding.other) ? [{ finding, own, other }] : []
  })
  return [...groupBy(standing, ({ own }) => own.test.declaration!).values()]
}
