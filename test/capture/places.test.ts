import { symlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { Project } from '../support/project'
import { SIDES } from '../support/sources'

// The last line of a template has no mapping, so Vitest reports its line in the generated code.
const TABLES = `import { pick } from './sides'
type Side = 'left' | 'right'
interface Row {
  isLeft: boolean
  side: Side
}
describe('pick', () => {
  test.each([true, true])(
    'is left for %s',
    (isLeft) => { expect(pick(isLeft)).toBe('left') },
  )
  test.each\`
    isLeft   | side
    \${true}  | \${'left'}
  \`('gives $side', ({ isLeft, side }: Row) => { expect(pick(isLeft)).toBe(side) })
  // test-overlap keep: the other side
  test.each\`
    isLeft   | side
    \${false} | \${'right'}
  \`('gives $side', ({ isLeft, side }: Row) => { expect(pick(isLeft)).toBe(side) })
})`

test.each(['vitest3', 'vitest4', 'vitest5', 'jest30'])(
  '%s: a template table is found where it is written',
  async (runner) => {
    const { run } = await new Project(runner, { 'sides.ts': SIDES, 'a.test.ts': TABLES }).capture()
    expect(run.tests.map(({ line, endLine, keep }) => [line, endLine, keep]).sort(([a], [b]) => a - b)).toEqual([
      [8, 11, null],
      [8, 11, null],
      [12, 15, null],
      [17, 20, 'the other side'],
    ])
  },
)

test.each(['vitest3', 'vitest4', 'vitest5'])('%s: the tests of a linked file have their places', async (runner) => {
  const project = new Project(runner, {
    'sides.ts': SIDES,
    'common/checks.ts': `import { pick } from '../sides'
      type Erased = never
      test('picks', () => { expect(pick(true)).toBe('left') })
      for (const title of ['computed'])
        test(title, () => { expect(pick(false)).toBe('right') })
      test('repeats', () => { expect(pick(true)).toBe('left') })`,
  })
  symlinkSync(project.path('common', 'checks.ts'), project.path('linked.test.ts'))
  const { tests, report } = await project.capture()
  expect([tests.picks.line, tests.computed.line, tests.repeats.line]).toEqual([3, 5, 6])
  expect(report.copies).toMatchObject([{ test: 'common/checks.ts > repeats', of: 'common/checks.ts > picks' }])
})
