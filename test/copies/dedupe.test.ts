import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { outputOf } from '../support/commands'
import { repository } from '../support/folder'
import { Project } from '../support/project'

const SOURCE = `export const slug = (text) => text.toLowerCase()
export const send = (method, options) => method.length + options.retries
`

test('dedupe shows its edit, and applies it with --write', async () => {
  const tests = `import { slug } from './slug'

test('lowers', () => {
  expect(slug('A')).toBe('a')
  expect(slug('B')).toBe('b')
})

test('lowers once more', () => {
  // Asked for by support.
  expect(slug('A')).toBe('a')
})

test('lowers for #12', () => {
  expect(slug('A')).toBe('a')
})
`
  const project = new Project('jest30', { 'slug.js': SOURCE, 'slug.test.js': tests })
  await project.capture()
  const preview = await project.cli(['dedupe'])
  expect(preview.stdout).toContain("-test('lowers once more'")
  expect(preview.stderr).toMatch(
    /is a copy of slug.test.js:3 "lowers".\n  It is contained in that test. To keep it, write `\/\/ test-overlap keep: reason`[^]*goes with its test:\n.*Asked for by support[^]*Left in, because it cites #12/,
  )
  expect((await project.cli(['dedupe', 'slug.test.js:4'])).stdout).toBe('')
  expect((await project.cli(['dedupe', 'slug.test.js:10'])).stdout).toBe(preview.stdout)
  expect(await outputOf(project, 2, 'dedupe missing.test.js')).toContain('no test file at missing.test.js')
  expect(project.read('slug.test.js')).toBe(tests)

  expect(await outputOf(project, 0, 'dedupe --write')).toContain('Deleted 1 copy')
  expect(project.read('slug.test.js')).toBe(tests.replace(/test\('lowers once more[^]*?\n\}\)\n\n/, ''))
  project.write({ 'slug.test.js': tests })
  expect(await outputOf(project, 2, 'dedupe')).toContain('Run `test-overlap run` again')
})

test('dedupe keeps the title that fits, names a file that goes, and moves no test above the state that it guards', async () => {
  const unknown = (title, name) =>
    `test('${title}', () => {\n  const found = has('${name}')\n  expect(found).toBe(false)\n})\n`
  const users = [
    "import { add, has, remove } from './users'\n",
    ...['eve', 'bob', 'joe'].map((name) => unknown(`does not know ${name}`, name)),
    "test('adds and removes', () => {\n  add('ann')\n  remove('ann')\n})\n",
    unknown('has forgotten ann', 'ann'),
  ]
  const lowering = (title) => `import { slug } from './slug'\ntest('${title}', () => expect(slug('Ab')).toBe('ab'))\n`
  const project = new Project('jest30', {
    'slug.js': SOURCE,
    'users.js': `const names = new Set()
      export const add = (name) => names.add(name)
      export const remove = (name) => names.delete(name)
      export const has = (name) => names.has(name)`,
    'users.test.js': users.join('\n'),
    'a.test.js': `// Copyright\n${lowering('trims spaces')}`,
    'b.test.js': lowering('makes a slug of Ab'),
  })
  await project.capture()
  const { stdout, stderr } = await project.cli(['dedupe', '--fold'])
  expect(stdout).toContain("+])('does not know %s'")
  expect(stderr).toMatch(
    /"trims spaces" is a copy of b.test.js:2[^]*a.test.js goes as a whole[^]*Copyright[^]*move it past[^\n]*\n.*"has forgotten ann"/,
  )
})

test('with nothing to edit, dedupe says what it did not see, and why no variant folds', async () => {
  const project = new Project('vitest4', {
    'slug.js': SOURCE,
    'broken.test.js': `test('unfinished', () => {`,
    'slug.test.js': `import { slug } from './slug'
      test('lowers', () => { expect(slug('A')).toBe('a') })
      test('keeps the length', () => { expect(slug('BC')).toHaveLength(2) })`,
  })
  await project.capture([], { code: 1 })
  expect(await outputOf(project, 0, 'dedupe --fold')).toMatch(
    /partial run, so dedupe sees only the tests that ran: broken.test.js did not finish.\nNot folded, because no other test of its suite [^]*no variant to fold/,
  )
})

test("a table passes the project's type check and formatter, and an edit can be narrowed to it", async () => {
  const sending = (method, retries) => `
test("sends ${method} to the server", () => {
  const total = send("${method}", { retries: ${retries}, log: false });
  expect(total).toBe(${method.length + retries});
  expect(total).toBeGreaterThan(0);
});
`
  const lowering = (text) => `
test("lowers ${text}", () => {
  const lowered = slug("${text}");
  expect(lowered).toBe("${text.toLowerCase()}");
});
`
  const lowerings = ['A', 'B', 'C'].map(lowering).join('')
  const head = 'import { expect, test } from "vitest";\nimport { send, slug } from "./slug";\n'
  const project = new Project('vitest4', {
    'slug.ts': SOURCE.replace('(text)', '(text: string)').replace(
      '(method, options)',
      "(method: 'GET' | 'POST' | 'PUT', options: { retries: number; log: boolean })",
    ),
    'slug.test.ts': head + sending('GET', 1) + sending('POST', 2) + sending('PUT', 3) + lowerings,
    'tsconfig.json':
      '{ "compilerOptions": { "strict": true, "module": "preserve", "target": "es2022", "skipLibCheck": true, "types": [] } }',
    '.prettierrc': '{ "printWidth": 60 }',
  })
  for (const name of ['typescript', 'prettier'])
    project.link(`node_modules/${name}`, realpathSync(join(repository, 'node_modules', name)))
  const { output } = await project.capture()
  expect(output).toMatch(
    /4 variants can fold into 2 tables if the types allow, which saves about \d+ lines\n[^]*npx test-overlap dedupe --fold/,
  )
  expect(await outputOf(project, 1, 'analyze --max-duplicates 0')).toContain(
    '4 are variants that `npx test-overlap dedupe --fold --write` joins',
  )

  await outputOf(project, 0, 'dedupe --fold --write slug.test.ts:11')
  expect(project.read('slug.test.ts')).toBe(`${head}
test.each([
  ["GET", 1, 4],
  ["POST", 2, 6],
  ["PUT", 3, 6],
] as const)(
  "sends %s to the server",
  (method, retries, expected) => {
    const total = send(method, { retries, log: false });
    expect(total).toBe(expected);
    expect(total).toBeGreaterThan(0);
  },
);
${lowerings}`)
})

test('a fold that changes what a test runs is undone', async () => {
  const tests = ['A', 'B', 'C'].map(
    (text) =>
      `test('lowers ${text}', function check() {\n  const lowered = lower('${text}', check.length)\n  expect(lowered).toBeTruthy()\n})\n`,
  )
  const text = `import { lower } from './slug'\n\n${tests.join('\n')}`
  const project = new Project('jest30', {
    'slug.js': 'export const lower = (text, how) => (how > 0 ? text : text.toLowerCase())',
    'slug.test.js': text,
  })
  await project.capture()
  expect(await outputOf(project, 1, 'dedupe --fold --write')).toMatch(/Restored/)
  expect(project.read('slug.test.js')).toBe(text)
})
