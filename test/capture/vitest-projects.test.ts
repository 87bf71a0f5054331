import { describe, expect, test } from 'vitest'
import { fixture, Project } from '../support/project'
import { SIDES, testFile } from '../support/sources'
import { lacks } from '../support/toolchain'

const PROVIDERS = ['v8', 'istanbul']
const TWINS = testFile(`import { pick } from './src/sides'`, {
  one: 'pick(true)',
  two: 'pick(true)',
  other: 'pick(false)',
})

const configWith = (imports, body, options) => `${imports}
const reporters = ['default', ['test-overlap/vitest', ${JSON.stringify(options)}]]
export default ${body}`

test.each([
  ['vitest4', 'v8', { pool: 'threads' }],
  ['vitest4', 'v8', { pool: 'vmThreads' }],
  ['vitest4', 'istanbul', { pool: 'vmForks' }],
  ['vitest4', 'v8', { isolate: false }],
  ['vitest4', 'istanbul', { isolate: false, pool: 'threads' }],
  ['vitest4', 'v8', { environment: 'jsdom' }],
  ['vitest4', 'istanbul', { environment: 'happy-dom', sequence: { hooks: 'list', shuffle: true } }],
  ['vitest3', 'v8', { pool: 'vmForks' }],
  ['vitest3', 'v8', { isolate: false }],
  ['vitest5', 'v8', { pool: 'vmThreads' }],
  ['vitest5', 'istanbul', { pool: 'vmThreads' }],
])('%s with %s gives the usual findings under %j', async (runner, provider, config) => {
  const files = {
    ...fixture('shop'),
    'setup.ts': `import { sum } from './src/price'\nsum([1])`,
    'test/copy.test.ts': testFile(`import { reserve } from '../src/stock'`, { 'alone in its file': 'reserve(1)' }),
  }
  const project = new Project(runner, files, {
    options: { provider },
    config: { setupFiles: ['./setup.ts'], ...config },
  })
  const result = await project.capture(['--maxWorkers=1'])
  expect(result.lines.member).toEqual({ 'src/price.ts': [7, 9, 10, 12] })
  expect(result.report.summary).toMatchObject({ duplicates: 2, subsets: 2, setAside: 2, removable: 5 })
  expect(result.removable).toContain('alone in its file')
})

describe.each(PROVIDERS)('with %s', (provider) => {
  test('projects that transform a file differently report the same lines, as rows of one declaration', async () => {
    const body = `{ test: { reporters, projects: [
      { test: { name: 'node', globals: true } },
      { plugins: [pad], test: { name: 'dom', globals: true, environment: 'jsdom' } },
    ] } }`
    const pad = `import MagicString from 'magic-string'
      const pad = { name: 'pad', transform(code, id) {
        if (!id.endsWith('sides.ts')) return
        const text = new MagicString(code).prepend('globalThis.padded = true;\\n'.repeat(5))
        return { code: text.toString(), map: text.generateMap({ hires: true }) }
      } }`
    const files = {
      'src/sides.ts': SIDES,
      'a.test.ts': TWINS,
      'vitest.config.mjs': configWith(pad, body, { provider }),
    }
    const { report, run } = await new Project('vitest4', files).capture()
    expect(report.duplicates.map(({ tests }) => tests)).toEqual([
      ['[dom] a.test.ts > one', '[node] a.test.ts > one', '[dom] a.test.ts > two', '[node] a.test.ts > two'],
    ])
    expect(report.summary.duplicates).toBe(1)
    expect([...run.blocks.line]).toEqual([7, 8, 8, 8, 9, 11])
  })

  test('components, queries, virtual modules and plugins that give no map', async () => {
    const imports = `import vue from '@vitejs/plugin-vue'
      import { svelte } from '@sveltejs/vite-plugin-svelte'
      const odd = {
        name: 'odd',
        enforce: 'pre',
        resolveId: (id) => (id === 'virtual:answer' ? '\\0virtual:answer' : null),
        load: (id) => (id === '\\0virtual:answer' ? 'export const answer = () => 42' : null),
        transform: (code, id) => (id.endsWith('mangled.js') ? code.replaceAll('{', '{\\n\\n') : null),
      }`
    const body = `{ plugins: [odd, vue(), svelte()], test: { globals: true, reporters } }`
    const files = {
      'vitest.config.mjs': configWith(imports, body, { provider }),
      'src/sides.ts': SIDES,
      'src/mangled.js': SIDES,
      'src/Toggle.vue': `<script setup lang="ts">\nconst props = defineProps<{ on: boolean }>()\nfunction label() {\n  return 'on'\n}\n</script>\n<template>\n  <b v-if="props.on">{{ label() }}</b>\n  <i v-else>off</i>\n</template>\n`,
      'src/Split.vue': `<script src="./split.ts" lang="ts"></script>\n<template>\n  <b>{{ word() }}</b>\n</template>\n`,
      'src/split.ts': `export default {\n  methods: {\n    word() {\n      return 'split'\n    },\n  },\n}\n`,
      'src/Count.svelte': `<script>\n  let { n } = $props()\n  function many() {\n    return 'many'\n  }\n</script>\n{#if n > 1}\n  <b>{many()}</b>\n{:else}\n  <i>one</i>\n{/if}\n`,
      'a.test.ts': testFile(
        `import { createSSRApp } from 'vue'
         import { renderToString } from 'vue/server-renderer'
         import { render } from 'svelte/server'
         import { answer } from 'virtual:answer'
         import { left } from './src/sides.ts?v=1'
         import { right } from './src/mangled.js'
         import Toggle from './src/Toggle.vue'
         import Split from './src/Split.vue'
         import Count from './src/Count.svelte'
         const show = (component, props) => renderToString(createSSRApp(component, props))`,
        {
          'vue on': `expect(await show(Toggle, { on: true })).toContain('on')`,
          'vue off': `expect(await show(Toggle, { on: false })).toContain('off')`,
          'vue src': `expect(await show(Split)).toContain('split')`,
          'svelte many': `expect(render(Count, { props: { n: 2 } }).body).toContain('many')`,
          'svelte one': `expect(render(Count, { props: { n: 1 } }).body).toContain('one')`,
          query: 'left(); answer()',
          unmapped: 'right()',
        },
      ),
    }
    const result = await new Project('vitest4', files).capture()
    expect(result.report.run.problems).toEqual([])
    expect(result.tests['vue on'].exclusive['src/Toggle.vue']).toContain(4)
    expect(result.lines['vue src']['src/split.ts']).toEqual([4])
    expect(result.tests['svelte many'].exclusive['src/Count.svelte']).toContain(4)
    expect(result.lines.query).toEqual({ 'src/sides.ts': [2] })
    expect(result.setAside).toEqual({ unmapped: 'unseen-work' })
    expect([result.duplicates, result.subsets, result.removable]).toEqual([[], [], []])
  })

  test.skipIf(lacks('chromium'))('browser mode is captured, or set aside where it cannot be', async () => {
    const imports = `import { playwright } from '@vitest/browser-playwright'\nimport { execFileSync } from 'node:child_process'`
    const flags = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic']
    const launchOptions = `{ executablePath: execFileSync('which', ['chromium']).toString().trim(), args: ${JSON.stringify(flags)} }`
    const body = `{ oxc: { jsx: { runtime: 'classic', pragma: 'h' } }, test: { globals: true, reporters, browser: {
      enabled: true, headless: true, provider: playwright({ launchOptions: ${launchOptions} }), instances: [{ browser: 'chromium' }],
    } } }`
    const files = { ...fixture('shop'), 'vitest.config.mjs': configWith(imports, body, { provider }) }
    const result = await new Project('vitest4', files).capture()
    if (provider === 'v8') {
      expect(result.report.summary).toMatchObject({ tests: 16, setAside: 16 })
      expect(result.tests.member.setAsideDetail).toContain("provider: 'istanbul'")
    } else {
      expect(result.report.summary).toMatchObject({ tests: 16, setAside: 2, duplicates: 2, subsets: 1, removable: 4 })
      expect(result.lines['reserves in an open shop']).toEqual({ 'src/stock.ts': [2, 8, 9, 21] })
    }
  })
})

test("a project's own runner, fixtures, repeats and context.skip work as usual", async () => {
  const files = {
    'src/sides.ts': SIDES,
    'runner.ts': `import { TestRunner } from 'vitest'
      export default class extends TestRunner {
        extendTaskContext(context: any) { return Object.assign(super.extendTaskContext(context), { custom: true }) }
      }`,
    'a.test.ts': `import { left, right, pick } from './src/sides'
      const withFixture = test.extend({ side: async ({}, use) => { await use(left()); right() } })
      withFixture('fixture', ({ side }) => { expect(side).toBe('left') })
      test('skips itself', (context) => { right(); context.skip() })
      test('repeated', { repeats: 2 }, (context) => { context.expect(context.custom).toBe(true); pick(true) })`,
  }
  const result = await new Project('vitest4', files, { config: { runner: './runner.ts' } }).capture()
  expect(result.lines).toEqual({
    fixture: { 'src/sides.ts': [2, 5] },
    'skips itself': {},
    repeated: { 'src/sides.ts': [8, 9] },
  })
  expect(result.setAside).toEqual({ 'skips itself': 'skipped' })
  expect(result.tests.repeated).toMatchObject({ status: 'passed', retried: false, rows: 1 })
})

test.each([
  ['vitest4', 'v8'],
  ['vitest3', 'istanbul'],
  ['vitest4', 'istanbul'],
])('%s with %s measures or names a module that Node loads itself', async (runner, provider) => {
  const files = {
    'src/sides.ts': SIDES,
    'lib/native.js': SIDES,
    'lib/package.json': '{ "type": "module" }',
    'a.test.ts': testFile(`import { left } from './src/sides'\nimport { pick } from './lib/native.js'`, {
      one: 'left(); pick(true)',
      two: 'left(); pick(false)',
    }),
  }
  const body = '{ test: { globals: true, reporters, server: { deps: { external: [/native/] } } } }'
  const result = await new Project(runner, {
    ...files,
    'vitest.config.mjs': configWith('', body, { provider }),
  }).capture()
  expect(result.duplicates).toEqual([])
  if (provider === 'v8') expect(result.lines.two).toEqual({ 'lib/native.js': [8, 11], 'src/sides.ts': [2] })
  else
    expect(result.tests.two).toMatchObject({
      setAside: 'unseen-work',
      setAsideDetail: expect.stringContaining('native.js'),
    })
})
