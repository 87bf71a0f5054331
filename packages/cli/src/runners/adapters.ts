import { isRunnerName } from '@test-overlap/core'
import type { Run, RunnerName } from '@test-overlap/core'
import { jestAdapter } from '@test-overlap/jest/adapter'
import type { RunnerAdapter } from '@test-overlap/pipeline/contract'
import { vitestAdapter } from '@test-overlap/vitest/adapter'

export const ADAPTERS: Record<RunnerName, RunnerAdapter> = { vitest: vitestAdapter, jest: jestAdapter }

/** The adapter for the `tool` of a run. Null for a driver's run, an imported one, or a mix of tools. */
export function adapterOf(tool: string): RunnerAdapter | null {
  return isRunnerName(tool) ? ADAPTERS[tool] : null
}

/** The runners' names, for a sentence. `lastJoin` goes before the last of them. */
export function runnerLabels(lastJoin: string, adapters: RunnerAdapter[] = Object.values(ADAPTERS)): string {
  const labels = adapters.map(({ label }) => label)
  return `${labels.slice(0, -1).join(', ')}${lastJoin}${labels.at(-1)}`
}

/** Where the runner of a run stores a test file's snapshots, from the project's root. Null if it has no adapter. */
export function snapshotPathIn({ info, testFiles }: Run, testFile: string): string | null {
  const moved = testFiles.find(({ path }) => path === testFile)?.snapshots
  return moved ?? adapterOf(info.tool)?.snapshotPathOf(testFile) ?? null
}
