import { BlockKind, packAscending, sortUnique } from '@test-overlap/core'
import { hashOfSource, projectPath, readSource } from '@test-overlap/files'
import { chainOf, LineTable, parseGenerated, parseSource } from '@test-overlap/syntax'
import type { ProviderName } from '../settings.js'
import { insertCounters } from './counters.js'
import { findBlocks } from './find-blocks.js'
import type { Block } from './find-blocks.js'
import { GeneratedCode } from './generated-code.js'
import { inSourceTestsOf } from './in-source-tests.js'
import { linkFromGenerated, linkFromOriginal, linkUnchanged } from './link.js'
import type { Link } from './link.js'
import { MAP_COMMENT } from './map-comment.js'
import { BlockFlag, NONE } from './script-table.js'
import type { ScriptTable, TableSource } from './script-table.js'
import { originsOf } from './source-map.js'
import type { Origin } from './source-map.js'
import { findAnchors } from './v8-anchors.js'

export { watchesOf } from '@test-overlap/behaviour'

export interface Script {
  file: string
  /** What the runner made of the file, without its wrapper. */
  code: string
  /** The text of its source map, where the runner keeps that apart from the code. */
  map?: () => string | null | undefined
}

export interface TableContext {
  root: string
  provider: ProviderName
  /** The script is that of a file which holds only tests. */
  isTest: boolean
  isMeasured(file: string): boolean
}

type SourceLink = Link & { source: number; hidden: boolean }

export function buildTable(
  { file, code, map }: Script,
  { root, provider, isTest, isMeasured }: TableContext,
): ScriptTable {
  const sources: TableSource[] = []
  const links: SourceLink[] = []
  let generated: GeneratedCode | undefined
  let fault: string | null = null

  const origins = originsOf(file, code, map?.()) ?? [{ file, content: null, mappings: [] }]
  // A bundler can put the code under test into a test's script. But where the test file is itself a build's output,
  // there is no telling which of its origins are the tests.
  const isBuilt = !origins.some((origin) => origin.file === file)
  const isTestCode = (origin: Origin): boolean => isTest && (isBuilt || origin.file === file)
  for (const origin of origins) {
    const text = readSource(origin.file)
    if (text === null) continue
    const path = projectPath(root, origin.file)
    const hidden = isTestCode(origin) || !isMeasured(origin.file)
    const source = sources.push({ path, hash: hashOfSource(text), lines: '' }) - 1
    // A `throw` in a test's callback misleads V8 just as one in the source does.
    if (hidden && (provider !== 'v8' || !/\b(?:throw|expect|assert)\b/.test(text))) continue

    generated ??= parseScript(code, path)
    const { found, isPlaced } = linkOrigin(origin, text, code, generated)
    const isInTest = hidden ? (): boolean => true : inSourceTestsOf(text, origin.file)
    const wanted: Link[] = []
    for (const link of found) {
      const isHidden = isInTest(link)
      if (
        isHidden
          ? provider !== 'v8' || !(isThrow(link.block) || (isPlaced && isCheck(link.block)))
          : provider === 'v8' && isDefaultValue(link.block)
      )
        continue
      links.push({ ...link, source, hidden: isHidden })
      if (!isHidden) wanted.push(link)
    }
    if (hidden) continue
    if (!isPlaced && wanted.length > 0) fault = `${path} was transformed without a usable source map`
    const lines = wanted.filter(({ block }) => block.kind !== BlockKind.Function).map(({ line }) => line)
    sources[source].lines = packAscending(sortUnique(Uint32Array.from(lines)))
  }
  return {
    sources,
    fault,
    ...tabulate(provider === 'v8' ? links.map(withoutImplicitElse) : links, generated, provider),
  }
}

function parseScript(code: string, path: string): GeneratedCode {
  const ast = parseGenerated(code)
  if (!ast) throw new Error(`the code that the runner made of ${path} could not be parsed`)
  return new GeneratedCode(code, ast)
}

function linkOrigin(
  origin: Origin,
  text: string,
  code: string,
  generated: GeneratedCode,
): { found: Link[]; isPlaced: boolean } {
  // Data that is turned into a module has nothing that a test could run.
  const ifRunnable = (links: Link[]): Link[] => (links.some(({ block }) => block.within !== 'module') ? links : [])
  if (origin.mappings.length === 0) {
    const isPlaced = haveSameLines(code, text)
    const found = linkUnchanged(code, generated)
    return { found: isPlaced ? found : ifRunnable(found.filter(({ block }) => !isExportGetter(block, code))), isPlaced }
  }

  const content = origin.content?.replace(/^\uFEFF/, '') ?? text
  if (!mapsOnto(content, origin))
    return { found: ifRunnable(linkFromGenerated(code, origin, generated)), isPlaced: false }
  const ast = parseSource(content, origin.file)
  const found =
    (ast && linkFromOriginal(findBlocks(ast, content), content, origin, generated)) ??
    ifRunnable(linkFromGenerated(code, origin, generated))
  if (haveSameLines(content, text)) return { found, isPlaced: true }

  // A plugin that gave no map changed the file first. Text added around it can still be allowed for.
  const start = content.indexOf(text)
  if (start < 0) return { found, isPlaced: false }
  const added = new LineTable(content).positionOf(start).line - 1
  const inside = found.filter(({ block }) => !ast || (block.at >= start && block.at < start + text.length))
  return {
    found: inside.map((link) => ({ ...link, line: link.line - added })).filter(({ line }) => line > 0),
    isPlaced: true,
  }
}

/** A map that points past the ends of lines was made for other text: a plugin changed the file and gave no map. */
function mapsOnto(text: string, { file, mappings }: Origin): boolean {
  // A component's compiler maps loosely, and its blocks are taken from the generated code in any case.
  if (!/\.[cm]?[jt]sx?$/.test(file)) return true
  const lines = new LineTable(`${text}\n`)
  const strays = mappings.filter(
    ({ line, column }) => line > lines.lineCount || lines.offsetOf(line, column) > lines.offsetOf(line + 1, 0),
  )
  return strays.length <= 1 + 0.03 * mappings.length
}

function haveSameLines(a: string, b: string): boolean {
  const linesIn = (text: string): number =>
    new LineTable(text.replace(new RegExp(`${MAP_COMMENT}.*\\s*$`), '').trimEnd()).lineCount
  return a === b || linesIn(a) === linesIn(b)
}

function isExportGetter({ start }: Block, code: string): boolean {
  return /^(?:__vite_ssr_exportName__|Object\.defineProperty\(__vite_ssr_exports__)/.test(
    code.slice(code.lastIndexOf('\n', start) + 1, start + 50),
  )
}

function isThrow({ kind, node }: Block): boolean {
  return kind === BlockKind.Statement && node.type === 'ThrowStatement'
}

function isCheck({ kind, node }: Block): boolean {
  const value =
    node.type === 'ExpressionStatement' ? node.expression : node.type === 'ReturnStatement' ? node.argument : node
  const root = value && chainOf(value).root
  return (
    (kind === BlockKind.Statement || kind === BlockKind.Arm) &&
    root?.type === 'Identifier' &&
    /^(?:expect|assert)$/.test(root.name)
  )
}

/** V8 has no counter for a default value, and would report it as run on every call. */
function isDefaultValue({ kind, parent }: Block): boolean {
  return kind === BlockKind.Arm && parent.type === 'AssignmentPattern'
}

/** V8 counts only code that is written. */
function withoutImplicitElse(link: SourceLink): SourceLink {
  const { instead } = link.plus
  return instead ? { ...link, plus: instead.statement, minus: instead.consequent } : link
}

function tabulate(
  links: SourceLink[],
  generated: GeneratedCode | undefined,
  provider: ProviderName,
): Pick<ScriptTable, 'blocks' | 'probes' | 'probeFunctions' | 'instrumented'> {
  const probed = [...new Set(links.flatMap(({ plus, minus }) => (minus ? [plus, minus] : [plus])))]
  const anchors = provider === 'v8' && generated ? findAnchors(generated.ast) : undefined
  const offsetOf = ({ node, start }: Block): number => anchors?.get(node) ?? start
  probed.sort((a, b) => offsetOf(a) - offsetOf(b))
  const probeOf = new Map(probed.map((block, probe) => [block, probe]))
  const indexOf = new Map(links.map(({ block }, index) => [block, index]))
  const flagsOf = ({ block, hidden, isOpaque }: SourceLink): number =>
    (block.within === 'module' && block.kind !== BlockKind.Function ? BlockFlag.TopLevel : 0) |
    (provider === 'v8' && isThrow(block) ? BlockFlag.Throws : 0) |
    (hidden && isCheck(block) ? BlockFlag.Check : 0) |
    (hidden ? BlockFlag.Hidden : isOpaque ? BlockFlag.Opaque : 0)
  const fromPausingFunction = ({ block: { within, kind } }: SourceLink, index: number): number => {
    const pausing = typeof within === 'object' && within.pauses && kind !== BlockKind.Function && indexOf.get(within)
    return typeof pausing === 'number' && pausing < index ? index - pausing : NONE
  }
  const column = (valueOf: (link: SourceLink, index: number) => number): Int32Array => Int32Array.from(links, valueOf)
  const isCounted = provider === 'istanbul' && generated && probed.length > 0
  return {
    blocks: {
      source: column(({ source }) => source),
      line: column(({ line }) => line),
      column: column((link) => link.column),
      kind: column(({ block }) => block.kind),
      flags: column(flagsOf),
      plus: column(({ plus }) => probeOf.get(plus)!),
      minus: column(({ minus }) => (minus ? probeOf.get(minus)! : NONE)),
      fromPausingFunction: column(fromPausingFunction),
    },
    probes: Int32Array.from(probed, offsetOf),
    probeFunctions: Int32Array.from(probed, ({ kind, at, within }) =>
      kind === BlockKind.Function ? at : typeof within === 'object' ? within.at : NONE,
    ),
    instrumented: isCounted ? insertCounters(generated.code, generated.blocks, probeOf) : null,
  }
}
