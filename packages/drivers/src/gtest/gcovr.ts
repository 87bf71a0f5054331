import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, isAbsolute, join, parse, relative, resolve } from 'node:path'
import { realPath } from '@test-overlap/files'
import { Hits, parseWholeRun, readText } from '@test-overlap/formats'
import type { DriverContext } from '../contract.js'
import { ancestorsOf, isInside } from '../engine/files.js'
import { isFile } from '../engine/programs.js'
import { link, mirrored, placeNotes } from './data-files.js'
import type { DataFile } from './data-files.js'
import type { CoverageReader } from './gcov.js'
import { parseGcovrText } from './gcovr-text.js'
import type { Sources } from './sources.js'

export interface GcovrSettings {
  gcovr: readonly string[]
  gcov: readonly string[]
  asText: boolean
}

/** Where an object was compiled, and the sources that its notes name relative to that. */
interface Compilation {
  folder: string
  sources: string[]
}

/**
 * gcovr runs gcov, which writes files, in the folder that the sources are relative to. It is given a copy of that
 * folder, made of links, so that jobs do not collide and nothing is written among the user's files.
 */
export function gcovrReader(settings: GcovrSettings, context: DriverContext, sources: Sources): CoverageReader {
  const compilations = new Map<string, Compilation>()
  // The text report names only missing lines, so the lines that hold code come from JSON, once.
  const codeLines = new Map<string, number[]>()

  const read: CoverageReader['read'] = async (prefix, files) => {
    for (const file of files) {
      if (!compilations.has(file.notes)) compilations.set(file.notes, compilationOf(file, context.root))
      const { folder, sources: names } = compilations.get(file.notes)!
      placeNotes(file)
      for (const name of names) link(resolve(folder, name), mirrored(prefix, resolve(folder, name)))
    }
    const cwd = mirrored(prefix, compilations.get(files[0].notes)!.folder)
    mkdirSync(cwd, { recursive: true })
    // gcovr 8 fails on a source outside its root.
    const root = ancestorsOf(context.root).find((folder) => isInside(folder, prefix)) ?? context.root
    const original = (name: string): string => {
      const path = resolve(root, name)
      return realPath(isInside(prefix, path) ? resolve(parse(prefix).root, relative(prefix, path)) : path)
    }
    const report = async (...format: string[]): Promise<[string, string]> => {
      const [config, output] = [join(prefix, 'empty.cfg'), join(prefix, 'report')]
      writeFileSync(config, '')
      const gcov = settings.gcov.map((word) => (/\s/.test(word) ? `"${word}"` : word)).join(' ')
      const filters = [context.root, prefix].flatMap((folder) => ['--filter', patternFor(folder)])
      const options = [
        '--config',
        config,
        '--root',
        root,
        '--object-directory',
        cwd,
        '--gcov-executable',
        gcov,
        ...filters,
        ...format,
      ]
      const failure = {
        message: `${settings.gcovr[0]} could not read the coverage.`,
        hint: 'Name the gcov of the compiler that built the tests with --gcov.',
      }
      await context.execOrStop([...settings.gcovr, prefix, ...options, '--output', output], failure, { cwd })
      return [readText(output), output]
    }

    const hits = new Hits()
    const missing = settings.asText ? parseGcovrText(...(await report())) : null
    if (!missing || [...missing.keys()].some((name) => !codeLines.has(original(name)))) {
      const json = parseWholeRun(...(await report('--json'))).hits
      const paths = new Map([...json.files.keys()].map((name) => [name, original(name)]))
      for (const [name, lines] of json.files) {
        codeLines.set(paths.get(name)!, [...lines.keys()])
        if (!missing) for (const [line, times] of lines) hits.add(paths.get(name)!, line, times)
      }
      if (!missing) for (const branch of json.branches) hits.branches.push({ ...branch, file: paths.get(branch.file)! })
    }
    for (const [name, ranges] of missing ?? []) {
      const path = original(name)
      if (!codeLines.has(path)) codeLines.set(path, [])
      for (const line of codeLines.get(path)!) {
        hits.add(path, line, Number(!ranges.some(([first, last]) => first <= line && line <= last)))
      }
    }
    return sources.count(hits, Math.max(...files.map(({ notes }) => statSync(notes).mtimeMs))).counts
  }
  return { name: settings.asText ? 'gcovr-text' : 'gcovr', hasCounts: !settings.asText, read }
}

function patternFor(folder: string): string {
  return `${folder.replaceAll('\\', '/').replace(/\/$/, '')}/`.replace(/[.+*?^$()[\]{}|]/g, '\\$&')
}

/** Only GCC records the folder, so it is the likeliest one that has the most of the sources. */
function compilationOf({ notes }: DataFile, root: string): Compilation {
  const texts = new Set(readFileSync(notes, 'utf8').split('\0'))
  const names = [...texts].filter((text) => /^[^\p{Cc}\uFFFD]+\.[a-z+]{1,4}$/iu.test(text) && !isAbsolute(text))
  const folders = [...texts].slice(0, 30).filter((text) => text.length > 1 && isAbsolute(text) && !isFile(text))
  return [...folders, ...ancestorsOf(dirname(notes)), root]
    .map((folder) => ({ folder, sources: names.filter((name) => isFile(resolve(folder, name))) }))
    .reduce((best, each) => (each.sources.length > best.sources.length ? each : best), {
      folder: dirname(notes),
      sources: [],
    })
}
