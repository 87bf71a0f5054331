/** The runners that have an adapter, as a run's `tool` names them. Their runs can be verified and edited. */
export const RUNNER_NAMES = ['vitest', 'jest'] as const
export type RunnerName = (typeof RUNNER_NAMES)[number]

export function isRunnerName(tool: string): tool is RunnerName {
  return RUNNER_NAMES.includes(tool as RunnerName)
}

/** The `tool` of a merged run joins those of its parts with `+`. */
export function toolsOf(tool: string): string[] {
  return tool.split('+')
}

const EXCLUSIONS: Record<RunnerName, (folder: string) => string> = {
  vitest: (folder) => `add '**/${folder}/**' to test.exclude in the Vitest config`,
  jest: (folder) => `add '/${folder}/' to testPathIgnorePatterns in the Jest config`,
}

/** How to keep a run's tool from finding tests in a folder, as the end of a sentence. */
export function exclusionOf(tool: string, folder: string): string {
  const ways = toolsOf(tool).flatMap((name) => (isRunnerName(name) ? [EXCLUSIONS[name](folder)] : []))
  return ways.join(', or ') || `leave ${folder}/ out of the folders that are searched for tests`
}
