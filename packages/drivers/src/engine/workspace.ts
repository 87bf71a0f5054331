import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import { causeOf, hashOf, writeAtomically } from '@test-overlap/files'
import { prepareOutputFolder } from '@test-overlap/formats'
import type { Collected } from '../contract.js'

/** What one job gave, and the units that it completed. */
export interface Saved extends Collected {
  units: string[]
}

export const remove = (path: string): void => rmSync(path, { recursive: true, force: true, maxRetries: 3 })

/**
 * A run's folder, which holds its results until it completes, so that it can resume. It is in the output folder,
 * where a container that mounts the project sees it.
 */
export class Workspace {
  readonly workDir: string
  readonly logDir: string
  readonly #folder: string
  readonly #kept: string
  #lastRead: { file: string; saved: Saved } | undefined

  constructor(outputDir: string, name: string) {
    const usual = join(outputDir, 'cache', 'drivers', name.replace(/[^\w-]/g, '_'))
    this.#folder = isInUse(usual) ? `${usual}-${process.pid}` : usual
    this.#kept = join(this.#folder, 'kept')
    this.workDir = join(this.#folder, 'work')
    this.logDir = join(this.#folder, 'logs')
    prepareOutputFolder(outputDir)
    writeAtomically(join(this.#folder, 'owner'), String(process.pid))
    try {
      for (const folder of [this.workDir, this.logDir]) {
        remove(folder)
        mkdirSync(folder)
      }
    } catch (error) {
      throw new OverlapError(`Cannot clear ${this.#folder}: ${causeOf(error)}.`, { hint: 'Delete it, and run again.' })
    }
  }

  /** Drops what an earlier run left, unless it had this key. */
  open(key: string | null): void {
    const keyFile = join(this.#kept, 'key')
    if (key === null || !existsSync(keyFile) || readFileSync(keyFile, 'utf8') !== key) remove(this.#kept)
    for (const part of ['jobs', 'results']) mkdirSync(join(this.#kept, part), { recursive: true })
    writeAtomically(keyFile, key ?? '')
  }

  newJob(units: readonly string[]): string {
    const dir = join(this.#kept, 'jobs', hashOf(...units).slice(0, 10))
    remove(dir)
    mkdirSync(dir)
    writeFileSync(join(dir, 'units.json'), JSON.stringify(units))
    return dir
  }

  /** The jobs that were running when an earlier run stopped. */
  leftJobs(): { dir: string; units: string[] }[] {
    return this.#filesIn('jobs').map((dir) => ({ dir, units: readJson<string[]>(join(dir, 'units.json')) ?? [] }))
  }

  results(): Saved[] {
    return this.#filesIn('results').flatMap((file) => {
      const saved = file.endsWith('.json') && readJson<Saved>(file)
      return saved ? this.#leftOnDisk(saved, file) : []
    })
  }

  save(saved: Saved): Saved {
    const file = join(this.#kept, 'results', `${hashOf(...saved.units)}.json`)
    writeAtomically(file, JSON.stringify(saved))
    return this.#leftOnDisk(saved, file)
  }

  async remember<Value>(key: string, compute: () => Promise<Value>): Promise<Value> {
    const file = join(this.#kept, 'values', hashOf(key))
    const box = readJson<{ value: Value }>(file) ?? { value: await compute() }
    writeAtomically(file, JSON.stringify(box))
    return box.value
  }

  /** Results are not kept for a later run: a test may read data, or a service, that no key covers. */
  close(canResume: boolean): void {
    const parts = canResume ? [this.workDir, this.logDir, join(this.#folder, 'owner')] : [this.#folder]
    parts.forEach(remove)
  }

  /** The coverage of thousands of tests would not fit in memory in this form, so it is read again when it is used. */
  #leftOnDisk(saved: Saved, file: string): Saved {
    const read = (): Saved => {
      if (this.#lastRead?.file !== file) this.#lastRead = { file, saved: readJson<Saved>(file)! }
      return this.#lastRead.saved
    }
    const tests = saved.tests.map((test, index) =>
      Object.defineProperty({ ...test }, 'coverage', { get: () => read().tests[index].coverage }),
    )
    const { units, shared, coverable, problems, failures } = saved
    saved.tests = []
    return { units, tests, shared, coverable, problems, failures }
  }

  #filesIn(part: string): string[] {
    const folder = join(this.#kept, part)
    return readdirSync(folder).map((name) => join(folder, name))
  }
}

/** Undefined for a file that is missing or cut short. */
export function readJson<Value>(file: string): Value | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8'))
  } catch {
    return undefined
  }
}

function isInUse(folder: string): boolean {
  const owner = readJson<number>(join(folder, 'owner'))
  try {
    return typeof owner === 'number' && owner > 0 && process.kill(owner, 0)
  } catch {
    return false
  }
}
