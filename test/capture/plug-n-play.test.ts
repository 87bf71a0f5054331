import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Folder, repository } from '../support/folder'
import { SIDES_COMMONJS, testFile } from '../support/sources'

const YARN = join(repository, 'test/runners/yarn/node_modules/@yarnpkg/cli-dist/bin/yarn.js')

/** The build as a package. */
function builtPackage() {
  const { name, version, type, exports, dependencies } = JSON.parse(
    readFileSync(join(repository, 'package.json'), 'utf8'),
  )
  const folder = new Folder({ 'package.json': JSON.stringify({ name, version, type, exports, dependencies }) })
  cpSync(join(repository, 'dist'), folder.path('dist'), { recursive: true })
  return folder.dir
}

test("both reporters work under Yarn's Plug'n'Play", { timeout: 480_000 }, async () => {
  const devDependencies = { jest: '30.5.2', vite: '^7.3.8', vitest: '3.2.7', 'test-overlap': `file:${builtPackage()}` }
  const project = new Folder({
    'package.json': JSON.stringify({ devDependencies, jest: { reporters: ['test-overlap/jest'], transform: {} } }),
    'yarn.lock': '',
    'vitest.config.mjs': `export default { test: { globals: true, reporters: ['test-overlap/vitest'] } }`,
    'sides.js': SIDES_COMMONJS,
    'a.test.js': testFile(`const { pick } = require('./sides.js')`, { one: 'pick(true)', two: 'pick(1)' }),
  })
  const shell = process.platform === 'win32'
  const registry = new URL((await project.exec('npm', ['config', 'get', 'registry'], { shell })).stdout.trim())
  const env = {
    YARN_NODE_LINKER: 'pnp',
    YARN_NPM_REGISTRY_SERVER: registry.href,
    YARN_UNSAFE_HTTP_WHITELIST: registry.hostname,
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
    YARN_ENABLE_SCRIPTS: '0',
    YARN_ENABLE_TELEMETRY: '0',
  }
  const yarn = (...args) => project.exec(process.execPath, [YARN, ...args], { env })
  const installed = await yarn('install')
  expect(installed.code, installed.output).toBe(0)

  for (const command of [['jest'], ['vitest', 'run']]) {
    expect(await yarn(...command)).toMatchObject({ code: 0, output: expect.stringContaining('1 duplicate') })
  }
})
