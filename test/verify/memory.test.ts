import { expect, test } from 'vitest'
import { Project } from '../support/project'

// Node's own modules outlive Jest's sandboxes. Only a replay runs the test twice, so the capture leaks nothing.
const LEAKY = `const os = require('node:os')
  const { double } = require('./src/double')
  let runs = 0
  test('doubles', () => {
    if (++runs === 2) (os.held ??= []).push(Buffer.alloc(80 * 2 ** 20, 1))
    expect(double(3)).toBe(6)
    expect(os.held?.length ?? 0).toBeLessThan(12)
  })`

test('a worker that leaks a little with each file is replaced', async () => {
  const tests = Array.from({ length: 14 }, (_, index) => [`leaky${index}.test.js`, LEAKY])
  const project = new Project('jest30', {
    'src/double.js': 'exports.double = (n) => n * 2\n',
    ...Object.fromEntries(tests),
  })
  const { output } = await project.cli(['verify', '--operators', 'stryker', '--', '--runInBand'])
  const kills = [...project.lastRun().run.mutation.tests.values()].map((each) => each.killed?.length ?? each)
  expect(kills, output).toEqual(Array(14).fill(1))
})
