import { chmodSync, cpSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { example, venv } from '../drivers/support'
import { suiteJson } from '../support/commands'
import { bin, Folder, repository } from '../support/folder'
import { Project } from '../support/project'
import { lacks } from '../support/toolchain'
import { examplesIn, outputsIn, PAGES } from './pages'

const hasNoShell = lacks('bash') || lacks('git')
const hasNoPython = lacks(join(venv, 'python'), '-c', 'import pytest_cov, xdist')
const fromRepository = (path) => readFileSync(join(repository, path), 'utf8')
const GIT_COMMIT = 'git -c user.name=test -c user.email=test@example.com commit -qm'

/** Runs a script as a user who has installed the package, and stops at the first command that fails. */
async function sh(folder, script, { code = 0 } = {}) {
  const commands = {
    'test-overlap': bin,
    ...(folder.runner && { [folder.isJest ? 'jest' : 'vitest']: folder.runnerBin }),
  }
  for (const [name, file] of Object.entries(commands)) {
    folder.write({ [`node_modules/.bin/${name}`]: `#!/bin/sh\nexec "${process.execPath}" "${file}" "$@"\n` })
    chmodSync(folder.path('node_modules/.bin', name), 0o755)
  }
  const PATH = [folder.path('node_modules/.bin'), venv, process.env.PATH].join(delimiter)
  // As a function, so that a wrong name can never fetch a package.
  const result = await folder.exec('bash', ['--norc', '-eo', 'pipefail', '-c', `npx() { "$@"; }\n${script}`], {
    env: { PATH },
  })
  expect(result.code, `${script}\n${result.output}`).toBe(code)
  return result.output
}

/** `examples/vitest`, with no reporter unless it is asked for. */
function cart({ reporter = false } = {}) {
  const files = ['src/cart.ts', 'test/cart.test.ts'].map((file) => [file, fromRepository(`examples/vitest/${file}`)])
  return new Project('vitest4', Object.fromEntries(files), { reporter })
}

function password() {
  const files = ['src/password.js', 'test/password.test.js'].map((file) => [
    file,
    fromRepository(`examples/jest/${file}`),
  ])
  return new Project('jest30', Object.fromEntries(files), { reporter: false })
}

function withExamples(name) {
  const folder = new Folder()
  cpSync(example(name).dir, folder.path('examples', name), { recursive: true })
  return folder
}

const CAPTURE = 'test-overlap run'
/** An example that is a script. It runs after `before`, and must print `shows`. */
const script =
  (shows, { before = '', files = {}, folder = cart, code, edit = (text) => text } = {}) =>
  async (text) => {
    const project = folder()
    project.write(files)
    await sh(project, before)
    expect(await sh(project, edit(text), { code })).toMatch(shows)
  }
/** An example that is a file, which `command` then uses. */
const file =
  (name, command, shows, { files, wrap = (text) => text, ...rest } = {}) =>
  (text) =>
    script(shows, { ...rest, files: { ...files, [name]: wrap(text) } })(command)
/** A CI recipe, of which our own commands are run. */
const recipe = (shows, { edit = (text) => text, ...rest }) =>
  script(shows, { ...rest, edit: (text) => edit(text.match(/npx test-overlap [^'\n]*/g).join('\n')) })
const needs = (isAbsent, check) => Object.assign(check, { isAbsent })

const VITEST_CONFIG = { before: 'rm vitest.config.mjs', code: 1 }
const defineConfig = (text) => `import { defineConfig } from 'vitest/config'\n${text}`
const TWO_FILES = { 'test/other.test.ts': `import { total } from '../src/cart'\ntest('empty', () => { total([]) })` }
const OWN_COVERAGE = 'vitest run --coverage --coverage.reporter=json -t "adds up"'
const TESTIQ = { 'testiq_coverage.json': suiteJson({ one: [1], two: [1] }) }
const ESLINT = join(repository, 'test/runners/eslint10/node_modules/eslint/bin/eslint.js')
const OXLINT = join(repository, 'node_modules/oxlint/bin/oxlint')
const ONE_TEST = `test('is free', () => { expect(total([])).toBe(0) })\n`
const LINTED = {
  before: CAPTURE,
  files: { 'test/twice.test.js': `import { total } from '../src/cart'\n${ONE_TEST}${ONE_TEST}` },
}
/** A branch that adds one copy to a suite that has one already. */
const WITH_NEW_COPY = {
  files: LINTED.files,
  before: `printf 'node_modules\\ntwice*' > .gitignore; git init -qb main; git add .; ${GIT_COMMIT} a
    git clone -q --bare . node_modules/origin.git; git remote add origin node_modules/origin.git; git fetch -q
    git checkout -qb work; git add -f test; ${GIT_COMMIT} b`,
  code: 1,
}
const WITH_SOURCE_CHANGE = {
  before: `${CAPTURE}; echo node_modules > .gitignore; git init -qb main; git add .; ${GIT_COMMIT} a; git checkout -qb work
    sed -i.bak 's|amount \\* 0.1|amount / 10|' src/cart.ts; rm src/*.bak; git add .; ${GIT_COMMIT} b`,
}
const SUITE = `#!/bin/sh\nif [ "$1" = --list ]; then echo one; echo two; else echo '{ "a.c": [3] }' > "$2"; fi\n`

/** How to run each example of each page, in the page's order. Null is for one that another test or benchmark runs. */
const CHECKS = {
  'README.md': [
    async (line) => {
      const project = cart()
      project.write({ 'vitest.config.mjs': `export default { test: {\n${line}} }` })
      expect(await sh(project, 'vitest run')).toContain(outputsIn('README.md')[0])
    },
    script(/twice\.test\.js:3/, WITH_NEW_COPY),
    null, // test/cli/install.test.ts runs the line that installs.
    null, // `npm run demo` and `npm test`, which .ci/run calls
    script(/Subsets[^]*Exclusive lines/),
    file('vitest.config.mjs', 'vitest run', /Gate failed: 1 copy.*1 hollow test/, {
      wrap: (line) => `export default { test: {\n${line}} }`,
      code: 1,
    }),
  ],
  'docs/api.md': [
    file('use.mjs', 'node use.mjs', /duplicates: 2/, { before: CAPTURE }),
    file('use.mjs', 'node use.mjs', /adds up the items/, {
      before: `${OWN_COVERAGE}; ${CAPTURE}; echo node_modules > .gitignore; git init -qb main; git add .; ${GIT_COMMIT} a`,
    }),
  ],
  'docs/capture.md': [null], // test/capture/frameworks.test.ts runs this config under Angular.
  'docs/check.md': [script(/twice\.test\.js:3/, WITH_NEW_COPY)],
  'docs/ci.md': [
    recipe(/twice\.test\.js:3/, WITH_NEW_COPY),
    recipe(/twice\.test\.js:3/, WITH_NEW_COPY),
    file('.git/hooks/pre-push', 'chmod +x .git/hooks/pre-push; git push -q origin work', /twice\.test\.js:3/, {
      ...WITH_NEW_COPY,
      wrap: (text) => text.replace('npx ', ''),
    }),
    script(/Gate failed: 1 new copy/, WITH_NEW_COPY),
    script(/Gate passed/),
    recipe(/Gate failed: 1 copy/, {
      files: { ...TWO_FILES, 'test/third.test.ts': `test('nothing', () => {})` },
      edit: (text) =>
        text.replace(
          /.*/,
          (line) => `for i in 1 2 3; do ${line.replace(/\$\{\{.*\}\}/, '$i')}; done; cp -r .test-overlap shards`,
        ),
      code: 1,
    }),
    script(/test-overlap 8 tests/, { files: TWO_FILES, folder: () => cart({ reporter: true }) }),
  ],
  'docs/dedupe.md': [
    script(/^-test\('charges nothing[^]*^\+test\.each[^]*Deleted 1 copy and folded[^]*rounds the total/m),
  ],
  'docs/drivers.md': [
    null, // It needs an image. test/drivers/engine.test.ts runs --wrap with a launcher of its own.
    needs(lacks('cmake') || lacks('g++'), script(/duplicate[^]*Leave-one-out/, { folder: () => withExamples('cpp') })),
    needs(lacks('mvn'), script(/\d duplicate/, { folder: () => withExamples('java') })),
    needs(hasNoPython, script(/\d duplicate/, { folder: () => example('python') })),
    needs(hasNoPython, script(/1 duplicate/, { folder: () => withExamples('exec') })),
    file('test-overlap.config.mjs', 'chmod +x suite; test-overlap drive mine', /1 duplicate/, {
      files: { suite: SUITE },
    }),
  ],
  'docs/editor.md': [
    file('eslint.config.mjs', `node "${ESLINT}" test`, /is a copy of .* test-overlap\/copy/, LINTED),
    file('.oxlintrc.json', `node "${OXLINT}" test`, /is a copy of/, LINTED),
  ],
  'docs/findings.md': [
    file('test/kept.test.ts', `${CAPTURE} --all`, /kept: 100 is the boundary/, {
      wrap: (text) => `import { discount } from '../src/cart'\n${text}`,
    }),
    file('test/class.test.ts', `${CAPTURE} -- class`, /1 copy[^]*copy .* counts an item.*\n.*of .* fills and empties/, {
      files: {
        'src/class.ts':
          'export class Cart { #all = []; add(item) { this.#all.push(item) } clear() { this.#all = [] } size() { return this.#all.length } }',
      },
      wrap: (text) => `import { Cart } from '../src/class'\n${text}`,
    }),
    file('test/round.test.js', `${CAPTURE} -- round`, /hollow .* rounds up .* its own round/),
  ],
  'docs/formats.md': [
    script(/1 duplicate[^]*\d tests[^]*SF:src\/cart\.ts/, {
      edit: (text) => `${text}cat tests.info`,
      files: TESTIQ,
      before: `${CAPTURE}; cp -r "${join(repository, 'test/fixtures/formats/lcov')}" coverage-per-test`,
    }),
    needs(
      hasNoPython,
      script(/Gate passed/, {
        folder: () => example('python'),
        before:
          'python -m pytest --cov=shop --cov-context=test; coverage json --show-contexts; test-overlap analyze coverage.json --save-baseline main',
      }),
    ),
    script(/Gate passed/, { files: TESTIQ }),
  ],
  'docs/options.md': [
    file('vitest.config.ts', 'vitest run', /Gate failed/, { ...VITEST_CONFIG, wrap: defineConfig }),
    file('jest.config.js', 'jest', /Gate passed/, { folder: password, before: 'rm jest.config.cjs' }),
    file('vitest.config.mts', 'vitest run --reporter=dot', /Gate failed/, { ...VITEST_CONFIG, wrap: defineConfig }),
    file('test-overlap.config.ts', `${CAPTURE} --save-baseline main; test-overlap analyze`, /Gate passed/),
    file('test-overlap.config.mjs', 'test-overlap analyze rows.tsv -f ids --quality-gate', /1 rules failed[^]*^two$/m, {
      files: { 'rows.tsv': 'test\tfile\tline\none\ta.js\t1\ntwo\ta.js\t1\n' },
      code: 1,
    }),
  ],
  'docs/queries.md': [
    script(/adds up the items/, { before: CAPTURE }),
    script(/Ran 3 tests/, WITH_SOURCE_CHANGE),
    script(/3 passed \| 4 skipped/, { ...WITH_SOURCE_CHANGE, edit: (text) => text.replace('xargs npx', 'xargs') }),
    script(/refuses a negative/, { before: `${OWN_COVERAGE}; ${CAPTURE}; cp .test-overlap/last.run main.run` }),
    script(/refuses a negative/, { before: CAPTURE }),
  ],
  'docs/reports.md': [script(/Wrote overlap\.sarif\nfinding,test/, { before: CAPTURE })],
  'docs/run-file.md': [file('old.json', 'test-overlap baseline show old.json', /adds again/)],
  'docs/verify.md': [script(/^-test\([^]*Removed \d+ tests?/m)],
}

const EXAMPLES = Object.keys(PAGES).flatMap((page) =>
  examplesIn(page).map((text, index) => ({ page, text, number: index + 1, check: CHECKS[page]?.[index] })),
)

test('each example has an entry in CHECKS', () => {
  const listed = Object.entries(CHECKS).flatMap(([page, checks]) => checks.map(() => page))
  expect(EXAMPLES.map(({ page }) => page).toSorted()).toEqual(listed.toSorted())
})

for (const { page, text, number, check } of EXAMPLES.filter((each) => each.check)) {
  test.skipIf(hasNoShell || check.isAbsent)(`example ${number} of ${page} works`, () => check(text))
}
