import { readdirSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { groupBy, OverlapError } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import { foldersFrom, projectPath } from '@test-overlap/files'
import { RUN_EXTENSION } from '@test-overlap/formats'
import { analyzeRun, loadRun, toList } from '@test-overlap/pipeline'
import { listFindings } from '@test-overlap/report'
import type { ListedFinding } from '@test-overlap/report'
import type { Settings } from './settings.js'
import type { RuleName } from './types.js'

const SHOWN_KINDS: readonly string[] = ['copy', 'hollow', 'likely-copy'] satisfies RuleName[]

/** A run that was read from disk. It is analysed when one of its files is first linted. */
export class SavedRun {
  readonly testsByFile: Map<string, RunTest[]>
  readonly testsById: Map<string, RunTest>
  readonly run: Run
  readonly #hashes: Map<string, string | null>
  readonly #findingsByKeep = new Map<string, Map<string, ListedFinding[]>>()

  constructor(run: Run) {
    this.run = run
    this.testsByFile = groupBy(run.tests, ({ file }) => file ?? '')
    this.testsById = new Map(run.tests.map((test) => [test.id, test]))
    this.#hashes = new Map([...run.files, ...run.testFiles].map(({ path, hash }) => [path, hash]))
  }

  hashOf(path: string): string | null {
    return this.#hashes.get(path) ?? null
  }

  /** From the strongest kind. */
  findingsIn(path: string, keep: Settings['keep']): ListedFinding[] {
    const key = JSON.stringify(toList(keep).map((pattern) => [typeof pattern, String(pattern)]))
    let byFile = this.#findingsByKeep.get(key)
    if (!byFile) {
      // Similar pairs are not shown, so no time is spent on them.
      const report = analyzeRun(this.run, { level: 'block', keep, limit: 1, threshold: 1 })
      const shown = listFindings(report).filter(({ kind }) => SHOWN_KINDS.includes(kind))
      byFile = groupBy(shown, ({ test }) => test.file ?? '')
      this.#findingsByKeep.set(key, byFile)
    }
    return byFile.get(path) ?? []
  }
}

export interface RunOfFile {
  saved: SavedRun
  /** The absolute folder that the run's paths start from. */
  root: string
  /** The linted file, from there. */
  path: string
}

const lastRead = new Map<string, { stamp: string; saved: SavedRun | null }>()

/** The nearest run that has tests in this file. */
export function findRunOf(file: string, outputDir: string): RunOfFile | null {
  for (const root of foldersFrom(dirname(file))) {
    const saved = savedRunIn(resolve(root, outputDir))
    const path = projectPath(root, file)
    if (saved?.testsByFile.has(path)) return { saved, root, path }
  }
  return null
}

function savedRunIn(folder: string): SavedRun | null {
  const stamp = stampOf(folder)
  if (stamp === '') return null
  if (lastRead.get(folder)?.stamp !== stamp) lastRead.set(folder, { stamp, saved: read(folder) })
  return lastRead.get(folder)!.saved
}

/** Changes whenever a run is saved in the folder. Empty where it holds none. */
function stampOf(folder: string): string {
  try {
    const names = readdirSync(folder).filter((name) => name.endsWith(RUN_EXTENSION))
    const stamps = names.map((name) => {
      const { ino, size, mtimeMs } = statSync(join(folder, name))
      return `${name} ${ino} ${size} ${mtimeMs}`
    })
    return stamps.join('\n')
  } catch {
    return ''
  }
}

/** Null for a damaged run, and for one that does not say what its tests' text was. */
function read(folder: string): SavedRun | null {
  try {
    const run = loadRun([folder])
    return run.info.unit === 'block' && run.tests.some(({ textHash }) => textHash) ? new SavedRun(run) : null
  } catch (error) {
    if (error instanceof OverlapError) return null
    throw error
  }
}
