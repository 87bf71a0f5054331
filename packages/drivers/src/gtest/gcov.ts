import { createHash } from 'node:crypto'
import { statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { Hits } from '@test-overlap/formats'
import type { DriverContext } from '../contract.js'
import { sum } from '../counts.js'
import type { Counts } from '../counts.js'
import { countersOf, placeNotes } from './data-files.js'
import type { DataFile } from './data-files.js'
import type { Sources } from './sources.js'

export interface CoverageReader {
  name: string
  hasCounts: boolean
  read(prefix: string, files: readonly DataFile[]): Promise<Counts>
}

interface GcovDocument {
  current_working_directory?: string
  files: { file: string; lines: { line_number: number; count: number; branches: { count: number }[] }[] }[]
}

const REMEMBERED = 2000

/** Reads gcov's JSON. Most objects run the same way in most tests, and those are read once. */
export function gcovReader(gcov: readonly string[], context: DriverContext, sources: Sources): CoverageReader {
  const known = new Map<string, Counts>()
  const unmeasured = new Set<string>()

  const readObject = async (file: DataFile): Promise<Counts> => {
    placeNotes(file)
    const failure = {
      message: `${gcov[0]} could not read the coverage of ${file.notes}.`,
      hint: 'Name the gcov of the compiler that built it with --gcov. Before GCC 9, add --reader gcovr.',
    }
    const command = [...gcov, '--branch-probabilities', '--json-format', '--stdout', file.path]
    const outcome = await context.execOrStop(command, failure, { wholeOutput: true })
    // A launcher may print lines of its own.
    const json = outcome.stdout.split('\n').find((line) => line.startsWith('{'))
    if (!json || /: ?version '.*', prefer/.test(outcome.stderr))
      throw context.failure({ ...outcome, stdout: '' }, failure)
    const document: GcovDocument = JSON.parse(json)
    const hits = new Hits()
    for (const { file: name, lines } of document.files) {
      const path = resolve(document.current_working_directory ?? dirname(file.notes), name)
      for (const { line_number: line, count, branches } of lines) {
        hits.add(path, line, count)
        branches.forEach(({ count: times }, arm) => hits.branches.push({ file: path, line, key: String(arm), times }))
      }
    }
    const { counts, hasMeasured } = sources.count(hits, statSync(file.notes).mtimeMs)
    if (!hasMeasured) unmeasured.add(file.notes)
    return counts
  }

  return {
    name: 'gcov',
    hasCounts: true,
    async read(_prefix, files) {
      const parts: Counts[] = []
      for (const file of files.filter(({ notes }) => !unmeasured.has(notes))) {
        const key = createHash('sha1').update(file.notes).update(countersOf(file)).digest('hex')
        const counts = known.get(key) ?? (await readObject(file))
        known.delete(key)
        known.set(key, counts)
        if (known.size > REMEMBERED) known.delete(known.keys().next().value!)
        parts.push(counts)
      }
      return sum(parts)
    },
  }
}
