import { cpSync, existsSync, readdirSync } from 'node:fs'
import { basename, join, sep } from 'node:path'
import { projectPath } from '@test-overlap/capture'
import { projectFiles } from '../engine/files.js'
import { listIn } from '../engine/to-run.js'
import { sourceReader } from '../source/braced-source.js'
import type { TestResult } from '../contract.js'

const ASSERTION = /\b(?:assert|verify)\w*\s*\(/g
const TEST_CLASSES = `${sep}test-classes${sep}`

/** A compiled Maven project, with all its modules. */
export class JavaProject {
  readonly files: string[]
  /** Class files by name, of the outermost test classes. */
  readonly testClasses = new Map<string, string>()
  readonly #dir: string
  readonly #sourcesByName = new Map<string, string[]>()
  readonly #read = sourceReader()

  constructor(dir: string) {
    this.#dir = dir
    this.files = projectFiles(dir, /(?:\.(?:java|kt|groovy|scala|class)|pom\.xml)$/)
    for (const file of this.files) {
      const name = file.slice(dir.length).split(TEST_CLASSES)[1]
      if (!file.endsWith('.class')) listIn(this.#sourcesByName, basename(file)).push(projectPath(dir, file))
      else if (name && !/[$-]/.test(name)) this.testClasses.set(name.slice(0, -6).replaceAll(sep, '.'), file)
    }
  }

  /** `name` is such as `shop/Cart.java`. Kotlin, for one, does not need the folders to match the package. */
  sourceOf(name: string): string | undefined {
    const paths = this.#sourcesByName.get(basename(name)) ?? []
    const ending = `/${name.replace(/^\//, '')}`
    return paths.find((path) => `/${path}`.endsWith(ending)) ?? (paths.length === 1 ? paths[0] : undefined)
  }

  describe(className: string, method: string | null): Partial<TestResult> {
    const [outer, ...inner] = className.split('$')
    const names = ['java', 'kt', 'groovy'].map((extension) => `${outer.replaceAll('.', '/')}.${extension}`)
    const file = names.map((name) => this.sourceOf(name)).find(Boolean)
    const declaration = `${className}#${method}`
    if (!file || !method) return { file, declaration }
    const source = this.#read(join(this.#dir, file))
    let scope = { start: 0, end: source.code.length }
    for (const name of [outer.split('.').at(-1)!, ...inner]) {
      const at = source.code.slice(scope.start, scope.end).search(new RegExp(`\\b(?:class|interface)\\s+${name}\\b`))
      if (at >= 0) scope = source.declarationFrom(scope.start + at).body ?? scope
    }
    const isMember = (at: number): boolean =>
      !source.blocks.some(({ start, end }) => scope.start < start && start < at && at < end)
    const pattern = new RegExp(`(?<=(?:[\\w>\\]]\\s+|\`))${method.replace(/\W/g, '\\$&')}\`?\\s*\\(`, 'g')
    const places = [...source.code.matchAll(pattern)]
      .map(({ index }) => index)
      .filter((at) => scope.start < at && at < scope.end && isMember(at))
    const facts = places.map((at) => source.factsAt(at, ASSERTION))
    // With no telling which declaration is the test's, any marker in the file may be meant for it.
    if (places.length === 0) return { file, declaration, keep: source.markers[0]?.reason }
    return {
      file,
      declaration,
      line: source.lineOf(places[0]),
      ...facts[0],
      keep: facts.find(({ keep }) => keep)?.keep,
    }
  }

  /** The marker above a class that inherits its tests. */
  classMarker(className: string): string | null {
    const file = this.sourceOf(`${className.split('$')[0].replaceAll('.', '/')}.java`)
    if (!file) return null
    const { code, markers } = this.#read(join(this.#dir, file))
    const at = code.search(new RegExp(`\\bclass\\s+${className.split(/[.$]/).at(-1)}\\b`))
    return markers.findLast(({ start, end }) => start <= at && at < end)?.reason ?? null
  }
}

/** A copy of the project in which `src/<tests>` is `src/test`. Returns its folder. */
export function copyWithTests(root: string, tests: string, workDir: string): string {
  const copy = join(workDir, 'copy', 'project')
  const isLeftOut = (path: string): boolean =>
    /^(?:target|\.git|src\/test(?:\.old|\.new)?)$/.test(projectPath(root, path)) || workDir.startsWith(path + sep)
  for (const name of readdirSync(root).filter((each) => !isLeftOut(join(root, each)))) {
    cpSync(join(root, name), join(copy, name), { recursive: true, filter: (path) => !isLeftOut(path) })
  }
  const hasLayout = existsSync(join(root, 'src', tests, 'java'))
  cpSync(join(root, 'src', tests), join(copy, 'src', 'test', hasLayout ? '' : 'java'), { recursive: true })
  if (existsSync(join(root, '..', 'pom.xml'))) cpSync(join(root, '..', 'pom.xml'), join(copy, '..', 'pom.xml'))
  return copy
}
