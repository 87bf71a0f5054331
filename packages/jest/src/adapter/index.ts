import { byFileAndName, inSnapshotsFolder, NO_FILE } from '@test-overlap/pipeline/contract'
import type { RunnerAdapter } from '@test-overlap/pipeline/contract'

export const jestAdapter: RunnerAdapter = {
  name: 'jest',
  label: 'Jest',
  versions: ['29.7', '30.0'],
  isConfigured: (files, manifest) => files.some((file) => file.startsWith('jest.config.')) || 'jest' in manifest,
  programs: { launch: 'launch-jest.js', replay: 'replay-jest.js' },
  selector: { command: 'npx jest', nothing: NO_FILE, select: (choice) => byFileAndName(choice, ['--runTestsByPath']) },
  snapshotPathOf: inSnapshotsFolder,
  snapshotNameOf: (titles) => titles.join(' '),
}
