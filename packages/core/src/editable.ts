import type { RunInfo } from './run/types.js'

export type EditObstacle = 'not-captured' | 'incomplete' | 'shard' | 'some-projects'

/** Why no test may be deleted on the word of this run, or null. A report suggests an edit only when there is none. */
export function editObstacleOf({ provider, unit, problems, shard, lacksProjects }: RunInfo): EditObstacle | null {
  if (unit !== 'block' || (provider !== 'v8' && provider !== 'istanbul')) return 'not-captured'
  if (problems.length > 0) return 'incomplete'
  // A declaration can have rows in the part that did not run.
  if (shard && shard.count > 1) return 'shard'
  return lacksProjects ? 'some-projects' : null
}

/** `dedupe` makes up for projects that a run left out, by running the files that it would edit in all of them. */
export function dedupeObstacleOf(info: RunInfo): EditObstacle | null {
  return editObstacleOf({ ...info, lacksProjects: undefined })
}
