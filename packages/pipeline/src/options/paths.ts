import { isAbsolute, relative, resolve } from 'node:path'
import type { Options } from './types.js'

/** A path as a message gives it: from the working folder, when it lies inside. */
export function shownPath(path: string): string {
  const fromHere = relative('.', path)
  return fromHere.startsWith('..') || isAbsolute(fromHere) ? path : fromHere || '.'
}

/** Anything else is the name of a baseline. */
export function isBaselinePath(reference: string): boolean {
  return /[\\/]|\.json$/i.test(reference)
}

/** Makes the paths among some options absolute, so that they mean the same from any working folder. */
export function withPathsFrom(folder: string, options: Options): Options {
  const result = { ...options }
  for (const name of ['config', 'output', 'outputDir', 'baselineDir', 'historyFile', 'mutants'] as const) {
    if (options[name] !== undefined) result[name] = resolve(folder, options[name])
  }
  for (const name of ['baseline', 'saveBaseline'] as const) {
    if (options[name] !== undefined && isBaselinePath(options[name])) result[name] = resolve(folder, options[name])
  }
  return result
}
