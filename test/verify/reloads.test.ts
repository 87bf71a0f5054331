import { expect, test } from 'vitest'
import { Project } from '../support/project'

// Any mutant of `add` leaves a wrong total behind, so each kill needs two new loads of the file.
const FILES = {
  'ledger.js': `export const ledger = { total: 0 }
    export const add = (n) => { ledger.total += n ${'+ n - n '.repeat(10)}}
    export const double = (n) => n * 2`,
  'ledger.test.js': `import { add, double, ledger } from './ledger'
    await new Promise((resolve) => setTimeout(resolve, 3000))
    test('balances', () => { add(1); ledger.total -= 1; expect(ledger.total).toBe(0) })
    test('doubles', () => { expect(double(3)).toBe(6) })`,
}

test('a test whose kills keep spoiling its file is left out as slow, and the next is still verified', async () => {
  const project = new Project('vitest4', FILES)
  const { stderr } = await project.cli(['verify', '--operators', 'stryker'])
  expect(stderr).toContain('(--include-slow replays it): ledger.test.js > balances')
  expect(project.lastRun().run.mutation.tests.get('ledger.test.js > doubles').killed).toHaveLength(1)
})
