import { byFileAndName, inSnapshotsFolder, NO_FILE } from '@test-overlap/pipeline/contract'
import type { RunnerAdapter } from '@test-overlap/pipeline/contract'

export const vitestAdapter: RunnerAdapter = {
  name: 'vitest',
  label: 'Vitest',
  versions: ['3.2', '4.0', '5.0'],
  isConfigured: (files) => files.some((file) => file.startsWith('vitest.config.')),
  programs: { launch: 'launch-vitest.js', replay: 'replay-vitest.js' },
  selector: { command: 'npx vitest run', nothing: NO_FILE, select: (choice) => byFileAndName(choice, []) },
  forAllProjects: (args) => args.filter((arg, at) => !/^--project(?:=|$)/.test(arg) && args[at - 1] !== '--project'),
  snapshotPathOf: inSnapshotsFolder,
  snapshotNameOf: (titles) => titles.join(' > '),
}
