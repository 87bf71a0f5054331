import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { hashOf } from '@test-overlap/capture'
import { LineTable } from '@test-overlap/syntax'
import type { Mutant } from '@test-overlap/core'
import { readText, writeAtomically } from '@test-overlap/formats'
import { SWITCHBOARD_GLOBAL } from './plan.js'

export interface MutatedSource {
  /** The file in the cache that holds the source with every mutant compiled in. */
  file: string
  /** By an id that is unique in the project, and the same as long as the source is. */
  mutants: Map<string, Mutant>
}

const { version: STRYKER_VERSION } = createRequire(import.meta.url)('@stryker-mutator/instrumenter/package.json')
/** Part of every cache key. Raise it when the text written here, or the meaning of a journal, changes. */
export const CACHE_VERSION = `1 ${STRYKER_VERSION}`

const SILENT = new Proxy({}, { get: () => () => false })

// Function declarations are hoisted, so they are there even when an import cycle calls into the module early.
const HELPERS = `
__mutants().loading--;
function __mutants() { var board = ${SWITCHBOARD_GLOBAL}; __mutants = function () { return board }; return board }
function __mutant(id) { return __mutants().isOn(id) }
function __reach(...ids) { __mutants().reach(ids) }
`

export async function mutateSource(path: string, text: string, cacheDir: string): Promise<MutatedSource> {
  const key = hashOf(CACHE_VERSION, path, text)
  const file = join(cacheDir, `source-${key}`)
  const listFile = join(cacheDir, `mutants-${key}`)
  if (!existsSync(file) || !existsSync(listFile)) {
    const { code, mutants } = await instrument(path, text, key.slice(0, 8))
    writeAtomically(file, code)
    writeAtomically(listFile, JSON.stringify(mutants))
  }
  return { file, mutants: new Map(JSON.parse(readText(listFile))) }
}

async function instrument(
  path: string,
  text: string,
  prefix: string,
): Promise<{ code: string; mutants: [string, Mutant][] }> {
  const { Instrumenter } = await import('@stryker-mutator/instrumenter')
  const instrumenter = new Instrumenter(SILENT as ConstructorParameters<typeof Instrumenter>[0])
  const options = { plugins: null, excludedMutations: [], ignorers: [] }
  const result = await instrumenter.instrument([{ name: path, content: text, mutate: true }], options)

  const lines = new LineTable(text)
  const mutants = result.mutants
    .filter(({ status }) => status !== 'Ignored')
    .map(({ id, location: { start, end }, replacement }): [string, Mutant] => {
      const original = text.slice(
        lines.offsetOf(start.line + 1, start.column),
        lines.offsetOf(end.line + 1, end.column),
      )
      return [`${prefix}:${id}`, describeMutant(path, start.line + 1, start.column, original, replacement)]
    })
  if (mutants.length === 0) return { code: text, mutants }

  // Stryker's own switches know one mutant's hits; ours also bound every loop, and tell loading from testing.
  const code = result.files[0].content
    .replace(/\bstry(MutAct|Cov)_9fa48\(((?:"\d+",? ?)+)\)/g, (_, kind: string, ids: string) => {
      return `${kind === 'Cov' ? '__reach' : '__mutant'}(${ids.replace(/"(\d+)"/g, `"${prefix}:$1"`)})`
    })
    .replace(/^stryNS_9fa48\(\);$/m, '__mutants().loading++;')
  // Mutants break types on purpose, and ts-jest would refuse the file.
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
