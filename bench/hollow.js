// Whether the tests that are said to run none of the project's code still pass when all of its functions throw.
import { spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join, resolve } from 'node:path'
import { parse } from '@babel/parser'
import { isFunction, traverseFast } from '@babel/types'
import { analyze, readRun } from '../dist/index.js'
import { built } from './measure.js'
import { scratch } from './suites.js'

const USAGE = `node bench/hollow.js DIR RUN [runner arguments]

DIR is a checkout with a Vitest or Jest suite and its dependencies installed. It is copied, and never changed.
RUN is a saved run of DIR. Only the files in which it has no-project-code tests are run.`
const NOT_SOURCE = /(?:^|\/)(?:tests?|__\w+__)\/|\.(?:test|spec|d|config|resolver)\.\w+$/
// It is set as each test starts, so that files can still load.
const TRAP = `if (globalThis.isTrapSet) throw new Error('project code ran');`
const SETS_TRAP = `\n;beforeEach(() => { globalThis.isTrapSet = true }); afterAll(() => { globalThis.isTrapSet = false })\n`

const [checkout, saved, ...args] = process.argv.slice(2)
if (!saved || !existsSync(checkout)) {
  console.error(USAGE)
  process.exit(2)
}

let trapped = 0
function withTraps(text, path) {
  const plugins = [...(/\.[cm]?tsx?$/.test(path) ? ['typescript'] : []), ...(path.endsWith('ts') ? [] : ['jsx'])]
  const insertions = []
  traverseFast(parse(text, { sourceType: 'unambiguous', errorRecovery: true, plugins }), (node) => {
    if (!isFunction(node)) return
    const { type, start, end } = node.body
    trapped++
    if (type === 'BlockStatement') insertions.push([start + 1, TRAP])
    else insertions.push([start, `((() => { ${TRAP} })(), `], [end, ')'])
  })
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((all, [at, added]) => all.slice(0, at) + added + all.slice(at), text)
}

const { findings, run } = analyze(readRun(resolve(saved)))
const claimed = findings.filter(({ reason }) => reason === 'no-project-code')
const files = [...new Set(claimed.map(({ file }) => file))]
if (files.length === 0) throw new Error('The run has no no-project-code test.')
mkdirSync(scratch, { recursive: true })
const copy = mkdtempSync(join(scratch, 'hollow-'))

function copyFolder(folder) {
  for (const entry of readdirSync(join(checkout, folder), { withFileTypes: true })) {
    const path = folder + entry.name
    const [from, to] = [resolve(checkout, path), join(copy, path)]
    if (/^\.(?:git|test-overlap)$/.test(entry.name)) continue
    if (entry.name === 'node_modules' || entry.isSymbolicLink()) symlinkSync(from, to)
    else if (entry.isDirectory()) {
      mkdirSync(to)
      copyFolder(`${path}/`)
    } else if (files.includes(path)) writeFileSync(to, readFileSync(from, 'utf8') + SETS_TRAP)
    else if (!/\.[cm]?[jt]sx?$/.test(path) || NOT_SOURCE.test(path)) writeFileSync(to, readFileSync(from))
    else writeFileSync(to, withTraps(readFileSync(from, 'utf8'), path))
  }
}

try {
  copyFolder('')
  const output = join(copy, '.test-overlap')
  const flags = [
    '--runner',
    run.tool,
    '--provider',
    'istanbul',
    '--include',
    'nothing',
    '--no-html',
    '--output-dir',
    output,
  ]
  const globals = run.tool === 'vitest' ? ['--globals'] : []
  const command = [built('bin.js'), 'run', ...flags, '--', ...globals, ...args, ...files]
  const { stderr } = spawnSync(process.execPath, command, { cwd: copy, encoding: 'utf8', maxBuffer: 2 ** 30 })
  if (!existsSync(output)) throw new Error(stderr.slice(-2000))
  const { tests } = readRun(output)
  const passed = new Set(tests.flatMap(({ id, status }) => (status === 'passed' ? id : [])))
  const broken = claimed.filter(({ test }) => !passed.has(test))
  const others = tests.filter(({ id }) => !claimed.some(({ test }) => test === id))
  console.log(
    `${trapped} functions throw. ${claimed.length - broken.length} of ${claimed.length} no-project-code tests pass.`,
  )
  console.log(
    `${others.filter(({ status }) => status === 'failed').length} of the ${others.length} other tests in their files fail.`,
  )
  for (const { test } of broken) console.log(`Did not pass: ${test}`)
  process.exitCode = broken.length > 0 ? 1 : 0
} finally {
  rmSync(copy, { recursive: true, force: true })
}
