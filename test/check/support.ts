import { commitAll, git } from '../queries/support'
import { Project } from '../support/project'

export const SOURCE = {
  'src/price.js': `export function price(amount, isMember) {
  if (amount < 0) throw new Error('negative')
  return isMember ? amount / 2 : amount
}
export const label = (amount) => '$' + amount
`,
}

export const file = (...tests) => `import { label, price } from '../src/price.js'\n${tests.join('\n')}\n`
export const full = (title = 'full') => `it('${title}', () => {\n  expect(price(10, false)).toBe(10)\n})`
export const half = (title = 'half') => `it('${title}', () => {\n  expect(price(10, true)).toBe(5)\n})`
export const sign = (title = 'sign') => `it('${title}', () => {\n  expect(label(3)).toBe('$3')\n})`

/** A project on the branch `work`, which has not yet left `main`. It has no reporter in its config. */
export function branched(runner, files, settings) {
  const project = new Project(runner, { ...SOURCE, ...files }, { reporter: false, ...settings })
  commitAll(project)
  git(project.dir, 'checkout', '--quiet', '-b', 'work')
  return project
}

export function commit(folder) {
  git(folder.dir, 'add', '--all')
  git(folder.dir, 'commit', '--quiet', '--message=Work')
}
