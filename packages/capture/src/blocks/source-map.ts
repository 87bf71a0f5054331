import { createRequire } from 'node:module'
import { dirname, resolve } from 'node:path'
import type * as TraceMapping from '@jridgewell/trace-mapping'
import { readSource } from '@test-overlap/files'
import { LineTable } from '@test-overlap/syntax'
import { fileBehind } from '../project-files.js'
import { MAP_COMMENT } from './map-comment.js'

// This file is loaded by `require`, so a static import would bypass the loader of Yarn's Plug'n'Play.
const { eachMapping, FlattenMap }: typeof TraceMapping = createRequire(import.meta.url)('@jridgewell/trace-mapping')

// Babel maps this function, which the runner's own coverage adds, to a place in Istanbul's template.
const ISTANBUL_PREAMBLE = /^function (cov_\w+)\(\) \{$[^]*?^\1\(\);/m

/** One of the files that a script was made from. */
export interface Origin {
  file: string
  /** The text that the mappings refer to, where the map carries it. */
  content: string | null
  /** In the order of the generated code. */
  mappings: { generated: number; line: number; column: number }[]
}

/** Null when the script has no source map. */
export function originsOf(file: string, code: string, givenMap: string | null | undefined): Origin[] | null {
  const found = givenMap ? { text: givenMap, folder: dirname(file) } : findMap(file, code)
  if (!found) return null
  const json = JSON.parse(found.text)
  // Vitest adds this pair for debuggers. It would tie its own first line to the start of the user's file.
  if (typeof json.mappings === 'string') json.mappings = json.mappings.replace(/^AAAA,CAAA;/, ';')
  const map = new FlattenMap(json)

  const origins = new Map<string, Origin | null>()
  map.resolvedSources.forEach((source, index) => {
    const sourceFile =
      fileBehind(source.startsWith('file:') ? source : resolve(found.folder, source)) ??
      (map.sources.length === 1 ? file : null)
    origins.set(
      source,
      sourceFile === null ? null : { file: sourceFile, content: map.sourcesContent?.[index] ?? null, mappings: [] },
    )
  })
  const lines = new LineTable(code, /\n/g)
  const preamble = ISTANBUL_PREAMBLE.exec(code)
  eachMapping(map, ({ source, generatedLine, generatedColumn, originalLine, originalColumn }) => {
    if (source === null) return
    const generated = lines.offsetOf(generatedLine, generatedColumn)
    if (preamble && generated >= preamble.index && generated < preamble.index + preamble[0].length) return
    origins.get(source)?.mappings.push({ generated, line: originalLine, column: originalColumn })
  })
  const mapped = [...origins.values()].filter((origin) => origin !== null && origin.mappings.length > 0) as Origin[]
  return mapped.length > 0 ? mapped : null
}

function findMap(file: string, code: string): { text: string; folder: string } | null {
  const start = code.lastIndexOf(MAP_COMMENT)
  // The comment counts only at the end, not inside a string that happens to spell it.
  const url = start < 0 ? undefined : /^(\S+)\s*(?:\/\/.*\s*)*$/.exec(code.slice(start + MAP_COMMENT.length))?.[1]
  if (url === undefined) return null
  if (url.startsWith('data:')) {
    const data = url.slice(url.indexOf(',') + 1)
    const text = /^[^,]*;base64,/.test(url) ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data)
    return { text, folder: dirname(file) }
  }
  const path = resolve(dirname(file), url)
  const text = readSource(path)
  return text === null ? null : { text, folder: dirname(path) }
}
