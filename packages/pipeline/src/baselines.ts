import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { count, OverlapError, TEXT_KINDS } from '@test-overlap/core'
import type { Baseline } from '@test-overlap/core'
import { causeOf, writeAtomically } from '@test-overlap/files'
import { isBaselineFile, parseBaseline, readText, serializeBaseline } from '@test-overlap/formats'
import { DEFAULT_BASELINE_DIR, didYouMean, isBaselinePath, shownPath } from './options/index.js'
import type { AnalysisOptions } from './options/index.js'

/** The baselines of a project. A reference is a name, or the path of a file anywhere. */
export class Baselines {
  readonly folder: string

  constructor({ baselineDir = DEFAULT_BASELINE_DIR }: AnalysisOptions) {
    this.folder = shownPath(resolve(baselineDir))
  }

  pathOf(reference: string): string {
    return isBaselinePath(reference) ? shownPath(resolve(reference)) : join(this.folder, `${reference}.json`)
  }

  names(): string[] {
    if (!existsSync(this.folder) || !statSync(this.folder).isDirectory()) return []
    return readdirSync(this.folder)
      .filter((file) => file.endsWith('.json'))
      .map((file) => file.slice(0, -'.json'.length))
      .sort()
  }

  has(reference: string): boolean {
    return existsSync(this.pathOf(reference))
  }

  read(reference: string): Baseline {
    const path = this.#existing(reference)
    return parseBaseline(readText(path, { strict: true }), path)
  }

  /** Returns false when the file already says the same. It is then left alone, so that no watcher starts again. */
  write(reference: string, baseline: Baseline): boolean {
    const path = this.pathOf(reference)
    const text = serializeBaseline(baseline)
    if (this.has(reference) && ownText(path, 'replaced') === text) return false
    writeAtomically(path, text)
    return true
  }

  delete(reference: string): void {
    const path = this.#existing(reference)
    ownText(path, 'deleted')
    try {
      rmSync(path)
    } catch (error) {
      throw new OverlapError(`Cannot delete ${path}: ${causeOf(error)}.`, { hint: 'Check its permissions.' })
    }
  }

  #existing(reference: string): string {
    const path = this.pathOf(reference)
    if (existsSync(path)) return path
    const isName = !isBaselinePath(reference)
    const guess = isName ? didYouMean(reference, this.names()) : undefined
    throw new OverlapError(
      `There is no baseline ${isName ? `"${reference}": ${path} does not exist` : `at ${path}`}.`,
      {
        hint: `${guess ? `${guess} Otherwise save` : 'Save'} it with --save-baseline, and commit the file.`,
      },
    )
  }
}

/** A slip in a path must not cost the user another file. */
function ownText(path: string, fate: string): string {
  const text = readText(path)
  if (text.trim() === '' || isBaselineFile(text)) return text
  throw new OverlapError(`${path} is not a baseline, so it was not ${fate}.`, {
    hint: 'Check the path, or delete the file yourself.',
  })
}

export function describeBaseline(baseline: Baseline): string {
  const { duplicates, subsets, similar } = baseline
  return [
    ...TEXT_KINDS.flatMap(({ key, one, many, relation }) => {
      const amount = baseline[key]?.reduce((sum, group) => sum + group.length - (relation ? 1 : 0), 0)
      return amount ? count(amount, one, many) : []
    }),
    count(duplicates.length, 'group of duplicates', 'groups of duplicates'),
    count(subsets.length, 'subset'),
    similar ? count(similar.length, 'similar pair') : 'too many similar pairs to store',
  ].join(', ')
}
