import { statSync } from 'node:fs'
import { join, posix } from 'node:path'
import { cacheKey, readCached, readSource, writeCached } from '@test-overlap/files'
import { isOfProject, parseSource } from '@test-overlap/syntax'
import type { Folders, SeenValue } from '../run/file-run.js'
import { moduleFactsOf } from './facts.js'
import type { ModuleFacts } from './facts.js'

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs']

/** Where an export is defined. */
export interface Definition {
  /** The modules that it is passed through, from the one that is imported to the one that defines it. */
  route: string[]
  name: string
  holdsNoState: boolean
  fields?: SeenValue
}

/** By absolute path. Most test files of a project load the same sources. */
const known = new Map<string, { stamp: string; facts: ModuleFacts | null }>()
const resolved = new Map<string, string>()

/** The project's modules as they are on disk. Paths are project-relative. */
export class ProjectModules {
  readonly #folders: Folders
  readonly #facts = new Map<string, ModuleFacts | null>()

  constructor(folders: Folders) {
    this.#folders = folders
  }

  /** Null for a file that is missing or in another language, such as a Vue component. */
  factsOf(path: string): ModuleFacts | null {
    if (this.#facts.has(path)) return this.#facts.get(path)!
    const file = join(this.#folders.root, path)
    const stats = statSync(file, { throwIfNoEntry: false })
    const stamp = `${stats?.mtimeMs} ${stats?.size}`
    if (known.get(file)?.stamp !== stamp) known.set(file, { stamp, facts: this.#read(file, path) })
    this.#facts.set(path, known.get(file)!.facts)
    return known.get(file)!.facts
  }

  /** Null for a package. An alias is guessed at, by looking for the rest of its path in the folders above. */
  resolve(specifier: string, from: string): string | null {
    if (!isOfProject({ specifier, path: [] })) return null
    const folder = posix.dirname(from)
    const key = [this.#folders.root, folder, specifier].join('\0')
    if (resolved.has(key) && this.factsOf(resolved.get(key)!)) return resolved.get(key)!
    const rest = specifier.replace(/^(?:[@~]|@src|src|@[A-Z]\w*)\/|^[#$@]/, '')
    const above = folder.split('/').map((_, at, parts) => parts.slice(0, parts.length - at).join('/'))
    const bases = specifier.startsWith('.')
      ? [posix.join(folder, specifier)]
      : [...above, '.']
          .filter((each) => each === '.' || this.#isFile(`${each}/package.json`))
          .flatMap((each) => [posix.join(each, 'src', rest), posix.join(each, rest)])
    const found = bases
      .flatMap((base) => [
        base,
        base.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
        ...['', '/index'].flatMap((index) => EXTENSIONS.map((extension) => posix.normalize(base + index + extension))),
      ])
      .find((path) => this.#isFile(path))
    if (found) resolved.set(key, found)
    return found ?? null
  }

  definitionOf(specifier: string, name: string, from: string, seen = new Set<string>()): Definition | null {
    const path = this.resolve(specifier, from)
    const facts = path === null || seen.has(`${path} ${name}`) ? null : this.factsOf(path)
    if (path === null || !facts) return null
    seen.add(`${path} ${name}`)
    const own = facts.exports.findLast(([exported]) => exported === name)?.[1]
    if (own && 'holdsNoState' in own) return { ...own, route: [path], name }
    const stars = name === 'default' || name === '*' ? [] : facts.starExports
    for (const next of own ? [own] : stars.map((each) => ({ specifier: each, name }))) {
      const definition = this.definitionOf(next.specifier, next.name, path, seen)
      if (definition) return { ...definition, route: [path, ...definition.route] }
    }
    return own || name === '*' ? { route: [path], name, holdsNoState: false } : null
  }

  #isFile(path: string): boolean {
    try {
      return statSync(join(this.#folders.root, path), { throwIfNoEntry: false })?.isFile() === true
    } catch {
      // A part of the path is a file.
      return false
    }
  }

  #read(file: string, path: string): ModuleFacts | null {
    const text = readSource(file)
    if (text === null) return null
    const key = cacheKey('module', path, text)
    const cached = readCached<ModuleFacts | null>(this.#folders.cacheDir, key)
    if (cached !== undefined) return cached
    const tree = parseSource(text, path)
    const facts = tree && moduleFactsOf(tree)
    writeCached(this.#folders.cacheDir, key, facts)
    return facts
  }
}
