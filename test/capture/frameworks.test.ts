import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { repository } from '../support/folder'
import { NODE_22, Project } from '../support/project'
import { SIDES, testFile } from '../support/sources'
import { lacks } from '../support/toolchain'

/** Installed by .ci/toolchains/frameworks.sh. */
const modules = join(repository, 'test', 'toolchains', 'frameworks', 'node_modules')
const isAbsent = lacks(process.execPath, join(modules, 'vitest', 'vitest.mjs'), '--version')

/** Keeps both toolchains off the network. */
const OFFLINE = {
  NG_CLI_ANALYTICS: 'false',
  NG_DISABLE_VERSION_CHECK: '1',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  WRANGLER_SEND_METRICS: 'false',
}

function projectOf(files) {
  const project = new Project('vitest4', files, { modules })
  project.node = NODE_22
  return project
}

const namesIn = (pairs) => pairs.map(({ test, of }) => [test, of].map((id) => id.split(' > ').at(-1)))

const ANGULAR_JSON = JSON.stringify({
  version: 1,
  cli: { analytics: false, cache: { enabled: false } },
  projects: {
    shop: {
      projectType: 'application',
      root: '',
      sourceRoot: 'src',
      architect: {
        build: {
          builder: '@angular/build:application',
          options: { browser: 'src/sides.ts', tsConfig: 'tsconfig.json', index: false },
          configurations: { development: {} },
        },
        test: {
          builder: '@angular/build:unit-test',
          options: { tsConfig: 'tsconfig.json', runnerConfig: 'vitest.config.mjs' },
        },
      },
    },
  },
})

// Both specs use `sides.ts`, so it becomes a chunk that exists only in memory. The rest is bundled into one spec.
const ANGULAR = {
  'angular.json': ANGULAR_JSON,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { skipLibCheck: true, target: 'ES2022', module: 'preserve', types: ['vitest/globals'] },
    include: ['src'],
  }),
  'src/sides.ts': SIDES,
  'src/sides.spec.ts': testFile(`import { pick } from './sides'`, {
    'picks left': `expect(pick(true)).toBe('left')`,
    'picks left again': `expect(pick(true)).toBe('left')`,
    'picks right': `expect(pick(false)).toBe('right')`,
  }),
  'src/sign.ts': `import { Component } from '@angular/core'
    import { left } from './sides'
    @Component({ selector: 'shop-sign', template: '<b>{{ text() }}</b>' })
    export class Sign {
      text() {
        return left().toUpperCase()
      }
    }`,
  'src/sign.spec.ts': testFile(`import { TestBed } from '@angular/core/testing'\nimport { Sign } from './sign'`, {
    'has a text': `expect(TestBed.createComponent(Sign).componentInstance.text()).toBe('LEFT')`,
    'has that text': `expect(TestBed.createComponent(Sign).componentInstance.text()).toBe('LEFT')`,
  }),
}

describe.skipIf(isAbsent)("Angular's test builder", () => {
  test.each(['v8', 'istanbul'])('is measured through its bundles with %s', async (provider) => {
    const project = projectOf(ANGULAR)
    project.configure({ options: { provider, maxCopies: 0 }, config: { maxWorkers: 1, environment: 'jsdom' } })
    const ng = project.path('node_modules', '@angular', 'cli', 'bin', 'ng.js')
    const { code, output } = await project.exec(project.node, [ng, 'test', '--watch=false'], { env: OFFLINE })
    expect(output).toContain('Gate failed')
    expect(code).toBe(1)
    const { run, report, lines, setAside } = project.lastRun()
    expect([run.info.partial, run.info.problems, setAside, report.hollow]).toEqual([[], [], {}, []])
    expect(run.files.map(({ path }) => path)).toEqual(['src/sides.ts', 'src/sign.ts'])
    expect(lines['picks right']).toEqual({ 'src/sides.ts': [8, 11] })
    expect(lines['has a text']).toEqual({ 'src/sides.ts': [2], 'src/sign.ts': [6] })
    expect(namesIn(report.copies)).toEqual([['picks left again', 'picks left']])
    // TestBed leads to the global object, so the state that these start from cannot be read.
    expect(namesIn(report.likelyCopies)).toEqual([['has that text', 'has a text']])
  })
})

test('run says that it cannot start ng test, unless Vitest is asked for or has a config of its own', async () => {
  const files = {
    'angular.json': ANGULAR_JSON,
    'package.json': JSON.stringify({ devDependencies: { vitest: '4' } }),
    'a.test.ts': `import { test } from 'vitest'\ntest('runs', () => {})`,
  }
  const project = new Project('vitest4', files)
  expect((await project.cli(['run'])).code).toBe(0)
  rmSync(project.path('vitest.config.mjs'))
  const refused = await project.cli(['run'])
  expect([refused.code, refused.stdout]).toEqual([2, ''])
  expect(refused.stderr).toContain('run `ng test`')
  expect((await project.cli(['run', '--runner', 'vitest'])).code).toBe(0)
})

const workersProject = (compatibilityDate) =>
  projectOf({
    'vitest.config.mjs': `import { cloudflareTest } from '@cloudflare/vitest-pool-workers'
      const miniflare = { compatibilityDate: '${compatibilityDate}', compatibilityFlags: ['nodejs_compat'] }
      export default {
        plugins: [cloudflareTest({ main: './worker.js', remoteBindings: false, miniflare })],
        test: { globals: true, maxWorkers: 1 },
      }`,
    'sides.js': SIDES,
    'worker.js': `import { right } from './sides.js'\nexport default {\n  fetch: () =>\n    new Response(right()),\n}\n`,
    'a.test.js': testFile(`import { SELF } from 'cloudflare:test'\nimport { pick } from './sides.js'`, {
      'picks left': `expect(pick(true)).toBe('left')`,
      'picks left again': `expect(pick(true)).toBe('left')`,
      'picks right': `expect(pick(false)).toBe('right')`,
      'asks the worker': `expect(await (await SELF.fetch('http://shop.test/')).text()).toBe('right')`,
    }),
  })

describe.skipIf(isAbsent)("Cloudflare's Workers pool", () => {
  const run = (project, provider) => project.cli(['run', '--provider', provider], { env: OFFLINE })

  // The date decides which of Node's modules the runtime has.
  test.each(['2026-01-01', '2026-08-01'])('is measured with istanbul at the date %s', async (date) => {
    const project = workersProject(date)
    const { code, output } = await run(project, 'istanbul')
    expect(code, output).toBe(0)
    const { report, lines, setAside } = project.lastRun()
    expect([setAside, report.hollow]).toEqual([{}, []])
    expect(lines['picks right']).toEqual({ 'sides.js': [8, 11] })
    expect(lines['asks the worker']).toEqual({ 'sides.js': [5], 'worker.js': [4] })
    expect(namesIn(report.copies)).toEqual([['picks left again', 'picks left']])
  })

  test('with v8, one message says to use istanbul, and no test is a copy or hollow', async () => {
    const project = workersProject('2026-01-01')
    const { code, output } = await run(project, 'v8')
    expect(code, output).toBe(0)
    expect(output.match(/cannot see into Cloudflare's Workers pool; set provider: 'istanbul'/g)).toHaveLength(1)
    const { report } = project.lastRun()
    expect(report).toMatchObject({ copies: [], hollow: [], likelyCopies: [{ doubt: 'unmeasured' }] })
  })
})
