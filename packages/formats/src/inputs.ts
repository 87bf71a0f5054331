import { existsSync, readdirSync, statSync } from 'node:fs'
import type { Dirent } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import type { NamedRun, Run } from '@test-overlap/core'
import { causeOf } from '@test-overlap/files'
import { readText } from './files.js'
import { RUN_EXTENSION } from './output-folder.js'
import { aggregateRun, FilePerTest } from './read/file-per-test.js'
import type { WholeRun } from './read/hits.js'
import { isWholeRun, wrongKind } from './read/recognize.js'
import { TestFiles } from './read/test-files.js'
import { parseContent, readContent } from './readers.js'
import type { ReadOptions } from './read-options.js'

const CAPTURE_HINT = 'Run `test-overlap run`, or add the reporter to your config and run your tests.'

/** A file of one of these names that cannot be read is an error, since passing over it would lose a test. */
const COVERAGE_NAME = /\.(?:json|xml|info|lcov)$/i
/** What tools leave beside their reports. */
const BYSTANDER = /^(?:\..*|node_modules|lcov-report|clover\.xml|coverage-summary\.json)$/

/** Reads files, the run files in folders, and folders with one coverage report per test. */
export function readInputs(paths: readonly string[], options: ReadOptions = {}): NamedRun[] {
  const files = paths.flatMap(filesOf)
  const base = commonFolder(paths)
  const runs: NamedRun[] = []
  const perTest = new FilePerTest(base, new TestFiles(options.isSource))
  let hasReports = false
  for (const [index, { path, wasNamed }] of files.entries()) {
    options.onProgress?.('reading files', index / files.length)
    const content = wasNamed ? readContent(path, options) : readIfCoverage(path, options)
    if (content === null) continue
    if (!isWholeRun(content)) {
      runs.push({ name: path, run: content })
    } else if (files.length === 1 && wasNamed) {
      runs.push({ name: path, run: aggregateRun(content, path) })
    } else {
      perTest.add(relative(base, path).replaceAll(sep, '/'), content)
      hasReports = true
    }
  }
  if (hasReports) runs.push({ name: relative('.', base) || '.', run: perTest.build() })
  if (runs.length === 0) throw noRunIn(paths.join(', '))
  return runs
}

function readIfCoverage(path: string, options: ReadOptions): Run | WholeRun | null {
  const isExpected = COVERAGE_NAME.test(path)
  const text = readText(path, { strict: isExpected })
  let content: Run | WholeRun | null = null
  try {
    content = parseContent(text, path, options)
  } catch (error) {
    // A log may happen to start with a bracket, but only LCOV starts like LCOV.
    if (isExpected || !/^\s*[[<]/.test(text)) throw error
  }
  if (content === null && isExpected) throw wrongKind(text, path, 'Move it out of the folder, or write it again.')
  return content
}

function noRunIn(path: string): OverlapError {
  return new OverlapError(`No run found in ${path}.`, { hint: CAPTURE_HINT })
}

function filesOf(path: string): { path: string; wasNamed: boolean }[] {
  if (!existsSync(path))
    throw new OverlapError(`No run found: ${path} does not exist.`, {
      hint: isOutputFolder(path) ? CAPTURE_HINT : 'Check the path. `test-overlap run` saves its run in .test-overlap.',
    })
  if (!statSync(path).isDirectory()) return [{ path, wasNamed: true }]
  const runFiles = runFilesIn(path, 2)
  if (runFiles.length > 0) return runFiles.map((file) => ({ path: file, wasNamed: true }))
  const others = isOutputFolder(path) ? [] : filesBelow(path)
  if (others.length === 0) throw noRunIn(path)
  return others.map((file) => ({ path: file, wasNamed: false }))
}

/** What a capture leaves there before it has saved a run is no test's coverage. */
function isOutputFolder(folder: string): boolean {
  return existsSync(join(folder, 'cache', 'blocks')) || /(?:^|[\\/])\.test-overlap[\\/]?$/.test(folder)
}

/** CI systems download each shard's files into a folder of its own, so look below a folder that has none. */
function runFilesIn(folder: string, depth: number): string[] {
  const entries = entriesOf(folder)
  const files = entries.filter((entry) => !entry.isDirectory() && entry.name.endsWith(RUN_EXTENSION))
  if (files.length > 0 || depth === 0) return files.map(({ name }) => join(folder, name)).sort()
  return entries
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .flatMap(({ name }) => runFilesIn(join(folder, name), depth - 1))
    .sort()
}

/** Links to folders are not followed, since one may lead back here. */
function filesBelow(folder: string): string[] {
  return entriesOf(folder)
    .filter(({ name }) => !BYSTANDER.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return filesBelow(path)
      return !existsSync(path) || statSync(path).isFile() ? [path] : []
    })
    .sort()
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
  } catch (error) {
    throw new OverlapError(`Cannot read ${folder}: ${causeOf(error)}.`, { hint: 'Check the path.', cause: error })
  }
}

/** The deepest folder that holds every input. A test is named by its file's path from there. */
function commonFolder(paths: readonly string[]): string {
  const folders = paths.map((path) => resolve(statSync(path).isDirectory() ? path : dirname(path)))
  let common = folders[0]
  const holdsAll = (): boolean => folders.every((folder) => join(folder, sep).startsWith(join(common, sep)))
  while (!holdsAll() && dirname(common) !== common) common = dirname(common)
  return common
}
