import { describe, expect, test } from 'vitest'
import { Project } from '../support/project'
import { SIDES, testFile } from '../support/sources'

const STORE = `export async function load(cache, get) {
  if (cache.hit) {
    return 1
  }
  for (const key of [1, 2]) {
    if (await get(key)) break
  }
  return 2
}
export function* count() {
  yield 1
}
export function name(steps) {
  return steps.map(function (step) {
    switch (step.label) {
      case 0:
        return 'first'
    }
  })
}
`

const ES5 = {
  babel: ['babel-jest', { presets: ['@babel/preset-env', '@babel/preset-typescript'] }],
  typescript: ['ts-jest', { tsconfig: { target: 'es5', isolatedModules: true }, diagnostics: false }],
  swc: ['@swc/jest', { jsc: { target: 'es5', parser: { syntax: 'typescript' } } }],
}

describe.each(['v8', 'istanbul'])('with %s', (provider) => {
  test('async code that is compiled to ES5 sets aside the tests that run it, and no others', async () => {
    const names = Object.keys(ES5)
    const files = names.flatMap((name) => [
      [`${name}/store.ts`, STORE],
      [
        `${name}/a.test.ts`,
        testFile(`import { count, load, name } from './store'`, {
          [`${name} awaits`]: 'await load({}, async () => true)',
          [`${name} yields`]: 'count().next()',
          [`${name} does neither`]: 'name([{ label: 0 }])',
        }),
      ],
    ])
    const transform = Object.fromEntries(names.map((name) => [`/${name}/[^/]*\\.ts$`, ES5[name]]))
    const project = new Project('jest30', Object.fromEntries(files), { options: { provider }, config: { transform } })
    const { setAside, lines, run } = await project.capture(['-i'])
    for (const name of names) {
      expect(setAside).toMatchObject({ [`${name} awaits`]: 'unseen-work', [`${name} yields`]: 'unseen-work' })
      expect(lines[`${name} awaits`]).toEqual({})
      expect(lines[`${name} does neither`]).toEqual({ [`${name}/store.ts`]: [14, 15, 16, 17] })
    }
    expect(Object.keys(setAside)).toHaveLength(6)
    expect(run.tests[0].doubt.detail).toContain('babel/store.ts has async or generator code that was compiled to ES5')
  })

  test.each(['vitest4', 'jest30'])('%s measures sources whatever their names, and no assets', async (runner) => {
    const isJest = runner === 'jest30'
    const asComponent = 'function Icon(size) {\n  return size > 1 ? "large" : "small"\n}\n'
    const files = {
      'src/rates.json': '{\n  "flat": 5\n}\n',
      'src/look.module.css': '.gain {\n  color: green;\n}\n',
      'src/icon.svg': '<svg />\n',
      'src/spec.ts': SIDES,
      'src/api.test.ts': SIDES,
      'src/Card.vue': `<template>\n  <b :class="$style.card" />\n</template>\n<style module>\n.card { color: red }\n</style>\n`,
      'src/view.ts': `import rates from './rates.json'
        import look from './look.module.css'
        import Icon from './icon.svg'
        export const view = (size) => [rates.flat, look.gain, Icon(size)]`,
      'checks/other.check.ts': `export const helper = () => 1\ntest.skip('skipped', () => {})`,
      'checks/a.check.ts': testFile(
        `import { view } from '../src/view'
         import * as spec from '../src/spec'
         import * as api from '../src/api.test'
         import { helper } from './other.check'
         ${isJest ? '' : `import Card from '../src/Card.vue'`}`,
        {
          small: 'view(1)',
          large: 'view(2)',
          named: 'spec.left(); api.left(); helper()',
          ...(!isJest && { styled: 'spec.right(); expect(Card.__cssModules.$style.card).toBeTruthy()' }),
        },
      ),
      'asset.cjs': `exports.process = () => ({ code: ${JSON.stringify(`${asComponent}module.exports = Icon`)} })`,
    }
    const transform = {
      '\\.ts$': [
        'babel-jest',
        { presets: [['@babel/preset-env', { targets: 'node 20' }], '@babel/preset-typescript'] },
      ],
      '\\.(svg|css)$': './asset.cjs',
    }
    const config = { transform, testMatch: ['**/*.check.ts'] }
    const project = new Project(runner, files, { options: { provider }, config })
    project.write({
      'vitest.config.mjs': `import vue from '@vitejs/plugin-vue'
        const code = ${JSON.stringify(`export default ${asComponent}`)}
        const svg = { name: 'svg', enforce: 'pre', load: (id) => (id.endsWith('.svg') ? code : null) }
        const reporters = [['test-overlap/vitest', { provider: '${provider}' }]]
        export default { plugins: [svg, vue()], test: { globals: true, include: ['./checks/*.check.ts'], reporters } }`,
    })
    const result = await project.capture(['a.check'])
    expect(result.setAside).toEqual({ skipped: 'skipped' })
    expect(result.duplicates.map((names) => names.sort())).toEqual([['large', 'small']])
    expect(result.lines.small).toEqual({ 'src/view.ts': [4] })
    expect(result.lines.named).toEqual({ 'src/api.test.ts': [2], 'src/spec.ts': [2] })
    expect(result.lines.styled).toEqual(isJest ? undefined : { 'src/spec.ts': [5] })
  })
})

test('a source that holds its own tests is measured, even where it is listed as a test file', async () => {
  const files = { 'sides.ts': `${SIDES}if (import.meta.vitest) test('inside', () => left())` }
  const { lines } = await new Project('vitest4', files, { config: { include: ['sides.ts'] } }).capture()
  expect(lines.inside['sides.ts']).toContain(2)
})
