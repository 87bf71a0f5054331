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
