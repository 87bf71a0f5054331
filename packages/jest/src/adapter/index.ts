import { byFileAndName, inSnapshotsFolder, NO_FILE } from '@test-overlap/pipeline/contract'
import type { RunnerAdapter } from '@test-overlap/pipeline/contract'

export const SELECTS_PROJECTS = /^--(?:select|ignore)-?projects/i

export const jestAdapter: RunnerAdapter = {
  name: 'jest',
  label: 'Jest',
  versions: ['29.7', '30.0'],
  isConfigured: (files, manifest) => files.some((file) => file.startsWith('jest.config.')) || 'jest' in manifest,
  programs: { launch: 'launch-jest.js', replay: 'replay-jest.js' },
  selector: { command: 'npx jest', nothing: NO_FILE, select: (choice) => byFileAndName(choice, ['--runTestsByPath']) },
  forAllProjects,
  snapshotPathOf: inSnapshotsFolder,
  snapshotNameOf: (titles) => titles.join(' '),
}

/** These flags take every word up to the next flag. */
function forAllProjects(args: readonly string[]): string[] {
  const flagOf = (at: number): string => args.findLast((arg, index) => index <= at && arg.startsWith('-')) ?? ''
  return args.filter((_, at) => !SELECTS_PROJECTS.test(flagOf(at)))
}
