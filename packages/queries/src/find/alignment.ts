import { lineIndexOf, OverlapError } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import { matchPaths } from './paths.js'
import { within } from './places.js'

/** What a place of the new run stands for, when it has no id in the old run. */
export const Unmatched = {
  /** The old suite never ran it. */
  NotRun: -1,
  /** The old run's tool does not count it as code. */
  NotCode: -2,
  /** The two runs saw different versions of its file. */
  Changed: -3,
} as const

/** Two runs, with the places of the new one in the terms of the old. */
export interface Alignment {
  level: 'line' | 'block'
  /** Ids of the old run are below this. */
  size: number
  /** Ascending ids. */
  oldSet(test: RunTest): Uint32Array
  /** Ids of the old run, or values of `Unmatched`. */
  newSet(test: RunTest): Int32Array
  changedFiles: string[]
}

interface Places {
  size: number
  setOf(test: RunTest): Uint32Array
  at(id: number): { file: string; line: number; key: string }
}

export function align(old: Run, added: Run, wanted?: 'line' | 'block'): Alignment {
  const isSameModel = modelOf(old) === modelOf(added)
  const hasBlocks = isSameModel && old.info.unit === 'block' && added.info.unit === 'block'
  const level = hasBlocks && wanted !== 'line' ? 'block' : 'line'
  const pathsOf = (run: Run): string[] => run.files.map(({ path }) => path)
  const matches = matchPaths(pathsOf(added), pathsOf(old))
  if (old.files.length > 0 && added.files.length > 0 && matches.every((index) => index < 0)) {
    throw new OverlapError(
      `The two runs share no source file: the old has ${old.files[0].path}, and the new ${added.files[0].path}.`,
      { hint: 'Pass runs of the same project, both made in its folder.' },
    )
  }
  const counterparts = new Map(added.files.map(({ path }, index) => [path, old.files[matches[index]]]))
  const changed = new Set(
    added.files.flatMap(({ path, hash }) =>
      hash !== null && (counterparts.get(path)?.hash ?? hash) !== hash ? path : [],
    ),
  )

  const [before, after] = [placesOf(old, level), placesOf(added, level)]
  const oldIds = new Map<string, number>()
  for (let id = 0; id < before.size; id++) {
    const { file, key } = before.at(id)
    oldIds.set(`${key}:${file}`, id)
  }
  const translated = Int32Array.from({ length: after.size }, (_, id) => {
    const { file, line, key } = after.at(id)
    const counterpart = counterparts.get(file)
    if (!counterpart) return Unmatched.NotRun
    if (changed.has(file)) return Unmatched.Changed
    const isNotCode = !isSameModel && counterpart.lines && within(counterpart.lines, [line, line + 1]).length === 0
    return oldIds.get(`${key}:${counterpart.path}`) ?? (isNotCode ? Unmatched.NotCode : Unmatched.NotRun)
  })
  return {
    level,
    size: before.size,
    oldSet: before.setOf,
    newSet: (test) => new Int32Array(after.setOf(test)).map((id) => translated[id]),
    changedFiles: [...changed],
  }
}

/** Runs of one model agree on what a block is. Both of the JavaScript providers use the same. */
function modelOf({ info }: Run): string {
  return info.provider === 'v8' || info.provider === 'istanbul' ? 'javascript' : (info.provider ?? info.tool)
}

function placesOf(run: Run, level: 'line' | 'block'): Places {
  if (level === 'line') {
    const index = lineIndexOf(run)
    const at: Places['at'] = (id) => {
      const { file, line } = index.placeOf(id)
      return { file, line, key: String(line) }
    }
    return { size: index.size, setOf: (test) => index.idsOf(test.blocks), at }
  }
  const { file, line, column, kind } = run.blocks
  return {
    size: file.length,
    setOf: (test) => test.blocks,
    at: (id) => ({ file: run.files[file[id]].path, line: line[id], key: `${line[id]}:${column[id]}:${kind[id]}` }),
  }
}
