import { cpSync, existsSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, test } from 'vitest'
import { Folder, repository } from '../support/folder'
import { lacks } from '../support/toolchain'

const shell = process.platform === 'win32'
const TIMEOUT = 480_000
const hasNoGit = lacks('git') || !existsSync(join(repository, '.git'))

async function succeed(folder, command, ...args) {
  const result = await folder.exec(command, args, { shell })
  expect(result.code, `${command} ${args.join(' ')}\n${result.output}`).toBe(0)
  return result
}

/** An example project outside the checkout, with the package installed as a user would install it. */
async function exampleWith(name, source) {
  const folder = new Folder()
  const filter = (path) => !/node_modules|\.test-overlap/.test(path.slice(repository.length))
  cpSync(join(repository, 'examples', name), folder.dir, { recursive: true, filter })
  const manifest = JSON.parse(folder.read('package.json'))
  folder.write({
    'package.json': JSON.stringify({
      ...manifest,
      devDependencies: { ...manifest.devDependencies, 'test-overlap': source },
    }),
  })
  await succeed(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund')
  return folder
}

async function expectItWorks(project, duplicates) {
  expect((await succeed(project, 'npm', 'test')).output).toContain(`${duplicates} duplicate`)
  const { stdout } = await succeed(project, 'npx', '--no', 'test-overlap', 'run', '--format', 'json')
  expect(JSON.parse(stdout).summary.duplicates).toBe(duplicates)
}

// A copy of the working tree, since packing builds, and other tests are using this checkout's build.
let copy
beforeAll(async () => {
  if (hasNoGit) return
  copy = new Folder()
  const { stdout } = await copy.exec('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: repository,
  })
  for (const file of stdout.split('\0').filter((name) => name && existsSync(join(repository, name)))) {
    cpSync(join(repository, file), copy.path(file))
  }
  await succeed(copy, 'git', 'init', '--quiet')
  await succeed(copy, 'git', 'add', '.')
  await succeed(
    copy,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '-m',
    'copy',
  )
})

test.skipIf(hasNoGit)(
  'installed from a git URL, the reporter line and the command work',
  { timeout: TIMEOUT },
  async () => {
    await expectItWorks(await exampleWith('jest', `git+${pathToFileURL(copy.dir).href}`), 1)
  },
)

test.skipIf(hasNoGit)(
  'installed from npm pack, the reporter line, the command and the types work',
  { timeout: TIMEOUT },
  async () => {
    symlinkSync(join(repository, 'node_modules'), copy.path('node_modules'), 'junction')
    const { stdout } = await succeed(copy, 'npm', 'pack', '--silent')
    const tarball = copy.path(stdout.trim().split('\n').at(-1))
    await succeed(copy, 'npx', '--no', '--', 'publint', 'run', tarball, '--strict')
    // Every supported Node can require an ES module, as is checked below. The schema has no types to find.
    const allowed = ['--ignore-rules', 'cjs-resolves-to-esm', '--exclude-entrypoints', 'report.schema.json']
    await succeed(copy, 'npx', '--no', '--', 'attw', tarball, ...allowed)

    const project = await exampleWith('vitest', `file:${tarball}`)
    await expectItWorks(project, 2)
    project.write({
      'required.cjs': `for (const entry of ['', '/eslint', '/jest', '/vitest']) require('test-overlap' + entry)`,
    })
    await succeed(project, process.execPath, 'required.cjs')

    // These load their libraries only when they are used.
    cpSync(join(repository, 'test/fixtures/formats/jacoco'), project.path('java'), { recursive: true })
    project.write({
      'test-overlap.config.ts': `import { defineConfig } from 'test-overlap'
      export default defineConfig({ baseline: 'java', plugins: [{ name: 'p', afterAnalysis: (it) => it.summary }] })`,
    })
    await succeed(project, 'npx', '--no', 'test-overlap', 'analyze', 'java', '--save-baseline', 'java')
    expect((await succeed(project, 'npx', '--no', 'test-overlap', 'analyze', 'java')).output).toContain('Gate passed')

    project.write({
      'usage.ts': `import { analyze, readRun, type Report } from 'test-overlap'
      import JestReporter from 'test-overlap/jest'
      import Reporter, { testOverlap } from 'test-overlap/vitest'
      import { defineConfig } from 'vitest/config'
      export const report: Report = analyze(readRun(), { level: 'line' })
      export const jest = JestReporter
      export default defineConfig({ plugins: [testOverlap({ maxDuplicates: 0 })], test: { reporters: [new Reporter()] } })
      // @ts-expect-error: there is no such level
      analyze(readRun(), { level: 'word' })`,
    })
    const tsc = join(repository, 'node_modules/typescript/bin/tsc')
    await succeed(
      project,
      process.execPath,
      tsc,
      'usage.ts',
      'test-overlap.config.ts',
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      '--module',
      'nodenext',
    )
  },
)
