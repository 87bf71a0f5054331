import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { outputOf, suiteJson } from '../support/commands'
import { Folder } from '../support/folder'

const project = (files) => new Folder({ 'in.json': suiteJson({ a: [1], b: [1] }), ...files })
const writeTo = (output) => ['analyze', 'in.json', '--format', 'json', '--output', output]

describe.skipIf(process.platform === 'win32')('--output', () => {
  test('writes through links, and keeps the mode of the file', async () => {
    const folder = project({ 'kept/old.json': '' })
    chmodSync(folder.path('kept/old.json'), 0o600)
    for (const name of ['old.json', 'new.json']) {
      symlinkSync(`kept/${name}`, folder.path(name))
      await outputOf(folder, 0, writeTo(name))
      expect(lstatSync(folder.path(name)).isSymbolicLink()).toBe(true)
      expect(JSON.parse(folder.read(`kept/${name}`)).summary.duplicates).toBe(1)
    }
    expect(statSync(folder.path('old.json')).mode & 0o777).toBe(0o600)
    symlinkSync('loop', folder.path('loop'))
    expect(await outputOf(folder, 2, writeTo('loop'))).toContain('its links lead in a circle')
  })

  test('writes into a FIFO and to standard output', async () => {
    const folder = project()
    await folder.exec('mkfifo', ['pipe'])
    const reader = folder.exec('cat', ['pipe'])
    await outputOf(folder, 0, writeTo('pipe'))
    expect(lstatSync(folder.path('pipe')).isFIFO()).toBe(true)
    expect(JSON.parse((await reader).stdout).summary.duplicates).toBe(1)
    expect((await folder.json(writeTo('/dev/fd/1'))).summary.duplicates).toBe(1)
  })
})
