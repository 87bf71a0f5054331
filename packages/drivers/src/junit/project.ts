import { cpSync, existsSync, readdirSync } from 'node:fs'
import { basename, dirname, join, posix, sep } from 'node:path'
import { projectPath, readSource } from '@test-overlap/files'
import { ancestorsOf, isInside, projectFiles } from '../engine/files.js'
import { listIn } from '../engine/to-run.js'
import { sourceReader } from '../source/braced-source.js'

const TEST_CLASSES = `${sep}test-classes${sep}`

/** A compiled Maven project. A module is named by its folder, from the project's, and the top one by ''. */
export class JavaProject {
  readonly files: string[]
  /** The class files of the outermost test classes, by name. Several modules can use one name. */
  readonly testClasses = new Map<string, string[]>()
  readonly read = sourceReader()
  readonly dir: string
  readonly #modules = new Set<string>()
  readonly #sourcesByName = new Map<string, string[]>()
  readonly #found = new Map<string, string | undefined>()

  constructor(dir: string) {
    this.dir = dir
    this.files = projectFiles(dir, /(?:\.(?:java|kt|groovy|scala|class)|pom\.xml)$/)
    for (const file of this.files) {
      const name = file.slice(dir.length).split(TEST_CLASSES)[1]
      if (basename(file) === 'pom.xml') this.#modules.add(dirname(file))
      else if (!file.endsWith('.class')) listIn(this.#sourcesByName, basename(file)).push(file)
      else if (name && !/[$-]/.test(name)) listIn(this.testClasses, name.slice(0, -6).replaceAll(sep, '.')).push(file)
    }
  }

  /** Some tests are in no class of the project, such as Cucumber's. They go to the job that has the first class. */
  ownsStrays(units: readonly string[]): boolean {
    return units.includes(this.testClasses.keys().next().value!)
  }

  /** The module that holds a file or a folder. */
  moduleOf(path: string): string {
    return projectPath(this.dir, ancestorsOf(path).find((folder) => this.#modules.has(folder)) ?? this.dir)
  }

  /** The source, such as `shop/Cart.java`, of a class that was loaded from the folder `classes`. */
  sourceOf(name: string, classes: string): string | undefined {
    const key = `${classes}\0${name}`
    if (!this.#found.has(key)) this.#found.set(key, this.#findSource(name.replace(/^\//, ''), classes))
    return this.#found.get(key)
  }

  /** The Java files whose classes a file names. */
  filesNamedIn(file: string): string[] {
    const names = new Set(this.read(file).code.match(/\b[A-Z]\w*/g))
    return [...names].flatMap((name) => this.#sourcesByName.get(`${name}.java`) ?? []).filter((each) => each !== file)
  }

  isTestSource(file: string): boolean {
    const name = [this.#packageOf(file), basename(file, '.java')].filter(Boolean).join('.')
    return this.testClasses.get(name)?.some((each) => this.moduleOf(each) === this.moduleOf(file)) ?? false
  }

  #findSource(name: string, classes: string): string | undefined {
    const module = this.moduleOf(classes)
    const isTest = basename(classes) === 'test-classes'
    const compiled = compiledInto(classes, isTest)
    const wanted = posix.dirname(name).replace(/^\.$/, '').replaceAll('/', '.')
    let files = (this.#sourcesByName.get(basename(name)) ?? []).filter((file) => this.#packageOf(file) === wanted)
    const preferences = [
      (file: string) => compiled.includes(file),
      (file: string) => this.moduleOf(file) === module,
      // Resources are copied beside the classes, and may be Java files.
      (file: string) => !isInside(classes, file),
      (file: string) => /(?:^|\/)src\/test\//.test(projectPath(this.dir, file)) === isTest,
    ]
    for (const isPreferred of preferences) if (files.some(isPreferred)) files = files.filter(isPreferred)
    return files.length > 0 ? projectPath(this.dir, files[0]) : undefined
  }

  /** Kotlin, for one, does not need the folders to match the package. Scala may declare it in parts. */
  #packageOf(file: string): string {
    const parts = this.read(file).code.matchAll(/\bpackage\s+(?!object\b)([^\s;{]+)/g)
    return Array.from(parts, ([, part]) => part.replaceAll('`', '')).join('.')
  }
}

/** The list of files that Maven's compiler plugin keeps, where it keeps one. */
function compiledInto(classes: string, isTest: boolean): string {
  const goal = isTest ? 'testCompile' : 'compile'
  const folder = join(classes, '..', 'maven-status', 'maven-compiler-plugin', goal, `default-${goal}`)
  return readSource(join(folder, 'inputFiles.lst')) ?? ''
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
