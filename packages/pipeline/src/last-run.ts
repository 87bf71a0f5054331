import { readdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { foldersFrom, projectPath } from '@test-overlap/capture'
import { RUN_EXTENSION } from '@test-overlap/formats'
import { findProjectRoot } from './config/find.js'
import { DEFAULT_OUTPUT_DIR } from './options/types.js'
import type { CaptureOptions } from './options/types.js'

/**
 * The way from the working folder to the one in which a command's run was captured. That is another only for the last
 * run, when it lies further up in the same project.
 */
export function wayToRun(inputs: readonly string[], { outputDir }: CaptureOptions): string {
  if (inputs.length > 0 || outputDir !== undefined) return ''
  const folders = foldersFrom(resolve('.'))
  const inProject = folders.slice(0, folders.indexOf(findProjectRoot(folders[0])) + 1)
  return projectPath('.', inProject.find((folder) => hasRun(join(folder, DEFAULT_OUTPUT_DIR))) ?? '.')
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
