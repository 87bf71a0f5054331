import { existsSync, readFileSync, rmSync } from 'node:fs'
import { describe, expect, test, vi } from 'vitest'
import { bin, Folder } from '../support/folder'
import { expectRefusal, findings } from './support'

const HOSTILE = 'b; $(touch made) {dir} "x"'
// A runner of its own kind. While the file `stall` exists, its last test waits, along with a child.
const SUITE = `const fs = require('node:fs')
const [name, file] = process.argv.slice(2)
const lines = { a: [1, 2], ${JSON.stringify(HOSTILE)}: [1, 2], z: [Number(process.env.LINE ?? 3)] }
if (!name) console.log(Object.keys(lines).join('\\r\\n'))
else if (name === 'z' && fs.existsSync('stall')) {
  const child = require('node:child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60000)'])
  fs.writeFileSync('child', String(child.pid))
} else {
  fs.appendFileSync('ran', name[0])
  fs.writeFileSync(file, 'SF:lib.c\\n' + lines[name].map((line) => 'DA:' + line + ',1\\n').join('') + 'end_of_record\\n')
}`
const node = `"${process.execPath}"`
const exec = ['exec', '--list', `${node} suite.cjs`, '--run', `${node} suite.cjs {test} {coverage}`]

function isAlive(pid) {
  try {
    process.kill(pid, 0)
    // In a container, nothing may be there to reap it.
    return process.platform !== 'linux' || !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ')
  } catch {
    return false
  }
}

describe('exec', () => {
  test('names stay text, in parallel and with the extra environment', async () => {
    const folder = new Folder({ 'suite.cjs': SUITE })
    const found = await findings(folder, [...exec, '--jobs', '3', '--env', 'LINE=9'])
    expect(found).toMatchObject({ code: 0, duplicates: [['a', HOSTILE]], exclusive: { z: { 'lib.c': [9] } } })
    expect(existsSync(folder.path('made'))).toBe(false)
  })

  test('--shared sets aside a test that only loads the code', async () => {
    const folder = new Folder({ 'suite.cjs': SUITE })
    const args = [...exec, '--env', 'LINE=1']
    expect((await findings(folder, args)).setAside).toEqual({})
    const found = await findings(folder, [...args, '--shared', `${node} suite.cjs z {coverage}`])
    expect(found).toMatchObject({ setAside: { z: 'no-coverage' }, duplicates: [['a', HOSTILE]] })
  })

  test.skipIf(process.platform === 'win32').for([
    { form: '', starts: 'env LINE=9' },
    { form: '{command}', starts: process.execPath },
  ])('--wrap starts every command, in the form "$form"', async ({ form, starts }) => {
    const folder = new Folder({ 'suite.cjs': SUITE, 'wrap.sh': 'echo "$@" >> wrapped; shift; exec "$@"' })
    const found = await findings(folder, [...exec, '--env', 'LINE=9', '--wrap', `sh wrap.sh {root} ${form}`])
    expect(found.exclusive).toEqual({ z: { 'lib.c': [9] } })
    const lines = folder.read('wrapped').trim().split('\n')
    expect(lines.map((line) => line.startsWith(`${folder.dir} ${starts} `))).toEqual([true, true, true, true])
  })

  test('one command is one test', async () => {
    const args = ['exec', '--name', 'all', '--coverage', 'out', '--', process.execPath, 'suite.cjs', 'a', 'out']
    expect((await findings(new Folder({ 'suite.cjs': SUITE }), args)).exclusive).toEqual({ all: { 'lib.c': [1, 2] } })
  })

  test('a test that runs out of time fails, and its child ends', async () => {
    const folder = new Folder({ 'suite.cjs': SUITE, stall: '' })
    expect(await findings(folder, [...exec, '--timeout', '4'])).toMatchObject({ code: 1, setAside: { z: 'failed' } })
    expect(isAlive(Number(folder.read('child')))).toBe(false)
  })

  test.skipIf(process.platform === 'win32').for([
    { change: 'nothing', ran: 'abz' },
    { change: 'a source', ran: 'ababz' },
  ])('Ctrl-C leaves no trace, and after changing $change the tests run are $ran', async ({ change, ran }) => {
    const folder = new Folder({ 'suite.cjs': SUITE, stall: '', 'lcov.info': 'mine' })
    const args = [...exec, '--coverage', 'lcov.info']
    const { child, done } = folder.start(process.execPath, [bin, ...args])
    await vi.waitFor(() => expect(folder.read('child')).toMatch(/\d/), 60_000)
    child.kill('SIGINT')
    expect((await done).stderr).toContain('again to resume')
    expect([isAlive(Number(folder.read('child'))), folder.read('lcov.info')]).toEqual([false, 'mine'])

    rmSync(folder.path('stall'))
    if (change !== 'nothing') folder.write({ 'lib.c': 'int edited;' })
    expect((await findings(folder, args)).duplicates).toEqual([['a', HOSTILE]])
    expect(folder.read('ran')).toBe(ran)
  })

  test.for([
    [['--run', 'no-such-tool {coverage}'], /Cannot run no-such-tool/],
    [['--run', `${node} -e 0 {coverage}`], /left no coverage file/],
    [['--run', 'a && b {coverage}'], /no shell runs it/],
    [['--list', `${node} -e 0`, '--run', 'a {test} {coverage}'], /found no test/],
    [['--list', `${node} -e 'process.stdout.write(Buffer.of(233, 10))'`, '--run', 'a {test} {coverage}'], /not UTF-8/],
    [['--list', 'a', '--run', 'a {coverage}'], /has no \{test\}/],
    [['--run', 'a', '--coverage', 'out', '--jobs', '2'], /would all write out/],
    [['--run', 'a {coverage}', '--shard', '3/2'], /shard cannot be/],
  ])('%j is refused', async ([args, message]) => {
    expectRefusal(expect, await new Folder().cli(['exec', ...args]), message)
  })
})

describe("a plugin's driver", () => {
  const config = `import { appendFileSync } from 'node:fs'
const log = (text) => () => appendFileSync('log', text + ' ')
const step = (name, needs) => ({ name, needs, run: log(name), cleanUp: log('-' + name) })
export default { plugins: [{ name: 'mine', drivers: [{
  name: 'mine',
  prepare: [step('seed', ['database']), step('database')],
  list: () => [{ id: 'one' }, { id: 'two' }],
  run: (job) => job.exec([process.execPath, '-e', '0']),
  collect: ({ units: [{ id }], args }) => ({ tests: [{ id, status: args[0] ?? 'passed', coverage: { 'a.c': [1] } }] }),
  cleanUp: log('-driver'),
}] }] }`

  test('its steps follow their needs, and are cleaned up after a fault too', async () => {
    const folder = new Folder({ 'test-overlap.config.mjs': config })
    expect((await findings(folder, ['drive', 'mine'])).duplicates).toEqual([['one', 'two']])
    expectRefusal(
      expect,
      await folder.cli(['drive', 'mine', '--', 'green']),
      /"mine" collected a bad result: tests.0.status/,
    )
    expect(folder.read('log')).toBe('database seed -driver -seed -database '.repeat(2))
  })
})
