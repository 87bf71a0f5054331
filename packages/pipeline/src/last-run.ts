import { existsSync, readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Run } from '@test-overlap/core'
import { foldersFrom, projectPath } from '@test-overlap/files'
import { RUN_EXTENSION } from '@test-overlap/formats'
import { findProjectRoot } from './config/index.js'
import { DEFAULT_OUTPUT_DIR } from './options/index.js'
import type { CaptureOptions } from './options/index.js'

/**
 * The way from the working folder to the one in which a command's run was captured. That is another only for the last
 * run, when it lies further up in the same project, or in the one folder below that a runner has as its root.
 */
export function wayToRun(inputs: readonly string[], { outputDir }: CaptureOptions): string {
  if (inputs.length > 0 || outputDir !== undefined) return ''
  const folders = foldersFrom(resolve('.'))
  const inProject = folders.slice(0, folders.indexOf(findProjectRoot(folders[0])) + 1)
  const holdsRun = (folder: string): boolean => hasRun(join(folder, DEFAULT_OUTPUT_DIR))
  const above = inProject.find(holdsRun)
  const below = above
    ? []
    : subfoldersOf(folders[0])
        .flatMap((folder) => [folder, ...subfoldersOf(folder)])
        .filter(holdsRun)
  return projectPath('.', above ?? (below.length === 1 ? below[0] : '.'))
}

function subfoldersOf(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name))
      .map(({ name }) => join(folder, name))
  } catch {
    return []
  }
}

/** The way from the working folder to the one that a run's paths start from. */
export function wayToRoot(run: Run, inputs: readonly string[], options: CaptureOptions): string {
  const way = wayToRun(inputs, options)
  if (run.info.root === undefined) return way
  const root = resolve(way, run.info.root)
  // A run file can be named from anywhere, such as from its root itself.
  const filesIn = (folder: string): number => run.files.filter(({ path }) => existsSync(resolve(folder, path))).length
  return filesIn(way) > filesIn(root) ? way : projectPath('.', root)
}

/** The output folder of a command that reads a run. */
export function outputDirFor(inputs: readonly string[], options: CaptureOptions): string {
  return options.outputDir ?? join(wayToRun(inputs, options), DEFAULT_OUTPUT_DIR)
}

function hasRun(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => name.endsWith(RUN_EXTENSION))
  } catch {
    return false
  }
}
