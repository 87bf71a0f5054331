import { OverlapError } from '../errors.js'
import { RunBuilder } from './builder.js'
import { mergeMutations } from './mutation.js'
import { compareText } from './order.js'
import type { Run, RunInfo } from './types.js'

export interface NamedRun {
  /** How an error refers to the run, such as its path. */
  name: string
  run: Run
}

/** Joins every shard of one run, or runs of different tests. The order of `parts` changes nothing. */
export function mergeRuns(parts: readonly NamedRun[]): Run {
  checkComparable(parts)
  checkSameKind(parts)
  checkShards(parts)
  checkDistinctTests(parts)
  const builder = new RunBuilder()
  for (const { name, run } of parts) {
    try {
      builder.add(run)
    } catch (error) {
      if (!(error instanceof OverlapError)) throw error
      throw new OverlapError(`Cannot merge ${name}. ${error.message}`, { hint: error.hint })
    }
  }
  const gather = (pick: (info: RunInfo) => string | string[]): string[] =>
    [...new Set(parts.flatMap(({ run }) => pick(run.info)))].sort(compareText)
  const unfinished = gather((info) => info.unfinished ?? [])
  const outsideFiles = gather((info) => info.outsideFiles ?? [])
  const { root, ...first } = parts[0].run.info
  const run = builder.build({
    ...first,
    ...(root !== undefined && parts.every((part) => part.run.info.root === root) && { root }),
    tool: gather((info) => info.tool).join('+'),
    shard: null,
    partial: gather((info) => info.partial),
    ...(parts.some((part) => part.run.info.lacksProjects) && { lacksProjects: true }),
    ...(unfinished.length > 0 && { unfinished }),
    ...(outsideFiles.length > 0 && { outsideFiles }),
    problems: gather((info) => info.problems),
    notes: gather((info) => info.notes),
  })
  // The tests of a part that was not verified have no evidence, and so are set aside as unverified.
  const mutations = parts.flatMap((part) => part.run.mutation ?? [])
  return mutations.length > 0 ? { ...run, mutation: mergeMutations(mutations) } : run
}

function checkComparable(parts: readonly NamedRun[]): void {
  const part = parts.find(({ run }) => run.info.leaveOneOut)
  if (!part || parts.length === 1) return
  throw new OverlapError(`Cannot merge ${part.name}: a leave-one-out run holds only lines exclusive within it.`, {
    hint: 'Analyse it alone, or capture again with --mode isolated.',
  })
}

function checkSameKind(parts: readonly NamedRun[]): void {
  const kindOf = ({ run: { info } }: NamedRun): string =>
    `${info.unit} coverage${info.provider ? ` from ${info.provider}` : ''}`
  const other = parts.find((part) => kindOf(part) !== kindOf(parts[0]))
  if (!other) return
  throw new OverlapError(`${parts[0].name} holds ${kindOf(parts[0])}, but ${other.name} holds ${kindOf(other)}.`, {
    hint: 'Capture every part with the same provider, or analyse them one at a time.',
  })
}

function checkShards(parts: readonly NamedRun[]): void {
  const first = parts.find(({ run }) => run.info.shard)
  if (!first) return
  const { count } = first.run.info.shard!
  const names = new Map<number, string>()
  for (const { name, run } of parts) {
    const { shard } = run.info
    if (shard?.count !== count) {
      const what = shard ? `one of ${shard.count}` : 'not a shard'
      throw new OverlapError(`${first.name} is one of ${count} shards, but ${name} is ${what}.`, {
        hint: 'Pass the shards of one run, and nothing else.',
      })
    }
    if (names.has(shard.index)) {
      throw new OverlapError(`Shard ${shard.index}/${count} is repeated: ${names.get(shard.index)} and ${name}.`, {
        hint: 'Pass each shard once.',
      })
    }
    names.set(shard.index, name)
  }
  const missing: string[] = []
  for (let index = 1; index <= count && missing.length < 20; index++) {
    if (!names.has(index)) missing.push(`${index}/${count}`)
  }
  if (missing.length === 0) return
  throw new OverlapError(`Shard ${missing.join(', ')} is missing beside ${[...names.values()].join(', ')}.`, {
    hint: `Pass the run files of all ${count} shards.`,
  })
}

function checkDistinctTests(parts: readonly NamedRun[]): void {
  const owners = new Map<string, string>()
  for (const { name, run } of parts) {
    for (const { id } of run.tests) {
      if (owners.has(id)) {
        throw new OverlapError(`Test "${id}" is repeated: it is in both ${owners.get(id)} and ${name}.`, {
          hint: 'Pass each run once. Runs of the same tests cannot be merged.',
        })
      }
      owners.set(id, name)
    }
  }
}
