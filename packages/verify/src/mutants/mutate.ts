import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Mutant } from '@test-overlap/core'
import { hashOf, writeAtomically } from '@test-overlap/files'
import { readText } from '@test-overlap/formats'
import { LineTable } from '@test-overlap/syntax'
import { mutantId, SWITCHBOARD_GLOBAL } from '../plan.js'
import { instrument, STRYKER_VERSION } from './instrumenter.js'
import { droppedStatement } from './operators/dropped-statement.js'
import { OPERATORS } from './operators/index.js'

export type OperatorSet = 'all' | 'stryker'

export interface MutatedSource {
  /** Starts the ids of its mutants. */
  prefix: string
  /** The file in the cache that holds the source with every mutant compiled in. */
  file: string
  /** By an id that is unique in the project, and the same as long as the source is. */
  mutants: Map<string, Mutant & { operator: string }>
}

/** Part of every cache key. Raise it when the text written here, or the meaning of a journal, changes. */
export const CACHE_VERSION = `4 ${STRYKER_VERSION}`

const DROPS_WORK = new Set([droppedStatement.name, 'BlockStatement', 'ArrowFunction'])

// Function declarations are hoisted, so they are there even when an import cycle calls into the module early.
const HELPERS = `
__mutants().endLoad();
function __mutants() { var board = ${SWITCHBOARD_GLOBAL}; __mutants = function () { return board }; return board }
function __mutant(id) { return __mutants().isOn(id) }
function __reach(...ids) { __mutants().reach(ids) }
`

export async function mutateSource(
  path: string,
  text: string,
  operators: OperatorSet,
  cacheDir: string,
): Promise<MutatedSource> {
  const key = hashOf(CACHE_VERSION, operators, path, text)
  const prefix = key.slice(0, 8)
  const file = join(cacheDir, `source-${key}`)
  const listFile = join(cacheDir, `mutants-${key}`)
  if (!existsSync(file) || !existsSync(listFile)) {
    const { code, mutants } = await compileIn(path, text, operators, prefix)
    writeAtomically(file, code)
    writeAtomically(listFile, JSON.stringify([...mutants]))
  }
  return { prefix, file, mutants: new Map(JSON.parse(readText(listFile))) }
}

async function compileIn(
  path: string,
  text: string,
  operators: OperatorSet,
  prefix: string,
): Promise<{ code: string; mutants: MutatedSource['mutants'] }> {
  const result = await instrument(path, text, operators === 'all' ? OPERATORS : [])
  const lines = new LineTable(text)
  const ids = new Map<string, string>()
  const mutants: MutatedSource['mutants'] = new Map()
  for (const { id, status, location, replacement, mutatorName } of result.mutants) {
    if (status === 'Ignored') continue
    const { start, end } = location
    const original = text.slice(lines.offsetOf(start.line + 1, start.column), lines.offsetOf(end.line + 1, end.column))
    ids.set(id, mutantId(prefix, id, DROPS_WORK.has(mutatorName)))
    mutants.set(ids.get(id)!, {
      ...describeMutant(path, start.line + 1, start.column, original, replacement),
      operator: mutatorName,
    })
  }
  if (mutants.size === 0) return { code: text, mutants }

  // Stryker's own switches know one mutant's hits; ours also bound every loop, and tell loading from testing.
  const code = result.files[0].content
    .replace(/\bstry(MutAct|Cov)_9fa48\(((?:"\d+",? ?)+)\)/g, (_, kind: string, list: string) => {
      return `${kind === 'Cov' ? '__reach' : '__mutant'}(${list.replace(/\d+/g, (id) => ids.get(id)!)})`
    })
    .replace(/^stryNS_9fa48\(\);$/m, `__mutants().startLoad("${prefix}");`)
  // Mutants break types on purpose, and a transform that checks them would refuse the file.
  return { code: `${code.replace(/^(#!.*\n)?/, '$1// @ts-nocheck\n')}${HELPERS}`, mutants }
}

/** The code on both sides is kept to one line, as a report shows it. */
export function describeMutant(
  file: string,
  line: number,
  column: number,
  original: string,
  replacement: string,
): Mutant {
  const oneLine = (code: string): string => code.replace(/\s*\n\s*/g, ' ')
  return { file, line, column, original: oneLine(original), replacement: oneLine(replacement), replayed: false }
}
