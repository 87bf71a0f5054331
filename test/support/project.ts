import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { analyze, linesOf, readRun } from '../../dist/index.js'
import { Folder, repository } from './folder'

/** Every runner version that is supported. Each is installed in test/runners. */
export const ALL_RUNNERS = ['vitest3', 'vitest4', 'vitest5', 'jest29', 'jest30']
export const BOTH_RUNNERS = ['vitest4', 'jest30']

const modulesOf = (runner) => join(repository, 'test', 'runners', runner, 'node_modules')
export const NODE_22 = join(modulesOf('vitest5'), 'node', 'bin', process.platform === 'win32' ? 'node.exe' : 'node')

const BABEL_PRESETS = [
  ['@babel/preset-env', { targets: { node: 'current' } }],
  '@babel/preset-typescript',
  ['@babel/preset-react', { pragma: 'h' }],
]

/** A real project with a real runner. Test files may use the runner's globals, and `mocker` for `vi` or `jest`. */
export class Project extends Folder {
  constructor(runner, files, { options = {}, config = {}, reporter = true, prefix, modules = modulesOf(runner) } = {}) {
    super({}, prefix)
    this.runner = runner
    this.isJest = runner.startsWith('jest')
    if (runner === 'vitest5') this.node = NODE_22
    for (const name of packagesIn(modules)) this.link(`node_modules/${name}`, realpathSync(join(modules, name)))
    this.link('node_modules/test-overlap', repository)
    this.write({ 'package.json': '{ "private": true }' })
    this.configure({ options, config, reporter })
    this.write(files)
  }

  write(files) {
    const api = this.isJest ? 'jest' : 'vi'
    super.write(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll('mocker.', `${api}.`)])),
    )
  }

  link(name, target) {
    mkdirSync(dirname(this.path(name)), { recursive: true })
    symlinkSync(target, this.path(name), 'junction')
  }

  configure({ options = {}, config = {}, reporter = true }) {
    const reporters = ['default', ...(reporter ? [[`test-overlap/${this.isJest ? 'jest' : 'vitest'}`, options]] : [])]
    if (this.isJest) {
      const transform = { '\\.[jt]sx?$': ['babel-jest', { presets: BABEL_PRESETS }] }
      const all = { reporters, transform, cacheDirectory: this.path('node_modules', '.cache'), ...config }
      this.write({ 'jest.config.cjs': `module.exports = ${JSON.stringify(all)}` })
    } else {
      const jsx = !['vitest3', 'vitest4.0'].includes(this.runner)
        ? { oxc: { jsx: { runtime: 'classic', pragma: 'h' } } }
        : { esbuild: { jsxFactory: 'h' } }
      const all = { ...jsx, test: { globals: true, reporters, ...config } }
      this.write({ 'vitest.config.mjs': `export default ${JSON.stringify(all)}` })
    }
  }

  get runnerBin() {
    return this.path('node_modules', ...(this.isJest ? ['jest', 'bin', 'jest.js'] : ['vitest', 'vitest.mjs']))
  }

  /** Runs the runner's own command. */
  test(args = [], options) {
    return this.exec(this.node, [this.runnerBin, ...(this.isJest ? [] : ['run']), ...args], options)
  }

  /** Runs the tests, which must end with `code`, and reads what was captured. */
  async capture(args = [], { code = 0, ...options } = {}) {
    const result = await this.test(args, options)
    if (result.code !== code) throw new Error(`${this.runner} exited ${result.code}:\n${result.output}`)
    return { ...result, ...this.lastRun() }
  }

  lastRun(analysis) {
    const run = readRun(this.path('.test-overlap'))
    const report = analyze(run, analysis)
    const nameOf = (id) => id.split(' > ').at(-1)
    const byName = (tests, pick) => Object.fromEntries(tests.map((test) => [nameOf(test.id), pick(test)]))
    return {
      run,
      report,
      lines: byName(run.tests, (test) => linesOf(run, test)),
      tests: byName(report.tests, (test) => test),
      setAside: byName(
        report.tests.filter((test) => test.setAside),
        (test) => test.setAside,
      ),
      duplicates: report.duplicates.map(({ tests }) => tests.map(nameOf)),
      subsets: report.subsets.map(({ test, of }) => [nameOf(test), nameOf(of)]),
      removable: report.removable.map(nameOf),
    }
  }
}

function packagesIn(modules) {
  return readdirSync(modules)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) =>
      name.startsWith('@') ? readdirSync(join(modules, name)).map((inner) => `${name}/${inner}`) : name,
    )
}

/** The files of a folder in test/fixtures. */
export function fixture(name) {
  const folder = join(repository, 'test', 'fixtures', name)
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = files.map((entry) => join(entry.parentPath, entry.name))
  return Object.fromEntries(paths.map((path) => [path.slice(folder.length + 1), readFileSync(path, 'utf8')]))
}
