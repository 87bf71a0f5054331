import { isOneOfSeveralShards, someOf } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'

/** Says why a run lacks some of the suite's tests, or may be off. `name` starts each sentence. */
export function gapsIn({ info, files }: Run, name = 'The run'): string[] {
  const { partial, problems, shard } = info
  const warnings: string[] = []
  if (isOneOfSeveralShards({ run: info }))
    warnings.push(`${name} is shard ${shard!.index}/${shard!.count}. Pass the run files of all the shards.`)
  if (partial.length > 0) warnings.push(`${name} is partial: ${someOf(partial)}. Run the whole suite.`)
  if (problems.length > 0) warnings.push(`${name} is incomplete: ${someOf(problems)}. Fix that, and run it again.`)
  // An imported run's notes are about comparing its tests. A captured one's can be about its lines, as for an old build.
  return files.some(({ hash }) => hash !== null) ? [...warnings, ...info.notes] : warnings
}

export function staleWarning(paths: readonly string[]): string {
  return `The run is stale: it saw another version of ${someOf(paths)}. Run the tests again.`
}
