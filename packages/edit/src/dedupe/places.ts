import { existsSync, readdirSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { projectPath, realPath } from '@test-overlap/files'

/** A test file or a folder of them, from the run's root, and perhaps one line of that file. */
export interface Place {
  given: string
  path: string
  line: number | null
  /** What follows `@`. It names the test, and the line then only says where that once was. */
  mark?: string
}

/** Whether an operand names a run to read, and not a place among the tests. */
export function isRunInput(operand: string, runExtension: string): boolean {
  if (!existsSync(operand)) return !/\.[cm]?[jt]sx?(?::\d+)*(?:@[\da-f]+)?$/.test(operand)
  if (!statSync(operand).isDirectory()) return !/\.[cm]?[jt]sx?$/.test(operand)
  return readdirSync(operand).some((name) => name.endsWith(runExtension))
}

export function chosenPlaceOf(given: string, run: Run, root: string): Place {
  const [, file, line, mark] = /^(.*?)(?::(\d+)(?::\d+)?(?:@([\da-f]+))?)?$/s.exec(given)!
  const candidates = [projectPath(root, realPath(resolve(file))), projectPath(root, resolve(root, file))]
  const path = candidates.find((each) => run.testFiles.some((testFile) => isIn({ path: each }, testFile.path)))
  if (path !== undefined) return { given, path, line: line === undefined ? null : Number(line), mark }
  throw new OverlapError(`The run has no test file at ${file}.`, {
    hint: 'Give a test file, a folder of them or FILE:LINE, as the report shows it.',
  })
}

export function isIn({ path }: Pick<Place, 'path'>, file: string): boolean {
  return path === '' || file === path || file.startsWith(`${path}/`)
}

/** Whether any of the places takes in these lines of a file. With no places, everything is taken in. */
export function isChosen(places: readonly Place[], file: string, spans: readonly [number, number][]): boolean {
  const takesIn = ({ line }: Place): boolean => line === null || spans.some(([from, to]) => from <= line && line <= to)
  return places.length === 0 || places.some((place) => isIn(place, file) && takesIn(place))
}
