import { beforeAll, describe, expect, test } from 'vitest'
import { createRun, readRun, writeRun } from '../../dist/index.js'
import { outputOf, suiteJson } from '../support/commands'
import { Folder } from '../support/folder'
import { Project } from '../support/project'
import { lacks } from '../support/toolchain'
import { faultsOf, having, reportOf, texts, useBrowser } from './browser'

const FEE = `export function fee(weight) {
  if (weight >= 10) {
    return 9
  }
  return 4
}
export function label(weight) {
  return \`Fee: \${fee(weight)}\`
}
export function unused() {
  return 0
}
`
const FILES = {
  'src/fee.ts': FEE,
  'fee.test.ts': `import { fee } from './src/fee'
test('heavy', () => {
  expect(fee(20)).toBe(9)
})
test('boundary', () => {
  expect(fee(10)).toBe(9)
})
test('light', () => {
  expect(fee(1)).toBe(4)
})
test.skip('later', () => {})
`,
  'label.test.ts': `import { fee, label } from './src/fee'
describe('label', () => {
  test('copied', () => {
    expect(fee(20)).toBe(9)
  })
  test('words', () => {
    expect(label(1)).toBe('Fee: 4')
  })
})
`,
}

describe.skipIf(lacks('chromium'))('in a browser', () => {
  const open = useBrowser()
  let project
  let verified
  let byBlocks

  beforeAll(async () => {
    project = new Project('vitest4', FILES)
    await outputOf(project, 0, 'verify')
    verified = project.path('.test-overlap', 'report.html')
    const { mutation: _mutation, ...captured } = readRun(project.path('.test-overlap'))
    writeRun(captured, project.path('captured.run'))
    await outputOf(project, 0, 'analyze captured.run --save-history --keep copied')
    byBlocks = await reportOf(project, ['captured.run', '--max-duplicates', '0'], 1)
  })

  test('the overview gives the copies, evidence, gate and trend, and its map leads to the findings', async () => {
    const page = await open(byBlocks)
    await texts(page, '.to-do strong').toEqual(['The gate failed', '1 copy', 'Variants that fold'])
    await texts(page, '.cards section').toEqual([
      having('Fair'),
      having('Failed 2 duplicates, and the limit is 0'),
      expect.stringMatching(/of 100, grade F Down [\d.]+ since .*, over 1 saved run/),
    ])
    await page.getByRole('link', { name: '1 test of fee.test.ts covered by label.test.ts' }).click()
    await texts(page, '.finding-row').toEqual([having('light fee.test.ts:8 within label > words')])
    await page.goBack()
    await page.getByRole('link', { name: 'See the 2 tests' }).click()
    await texts(page, 'td:first-child').toEqual(['boundary fee.test.ts:5', 'label > copied label.test.ts:3'])
  })

  test('a finding marks how its tests differ, and gives a comment that keeps one and a link that holds', async () => {
    const page = await open(byBlocks)
    const copied = async (label) => {
      await page.getByRole('button', { name: label }).click()
      await page.getByRole('button', { name: 'Copied' }).first().waitFor()
      return page.evaluate('navigator.clipboard.readText()')
    }
    await page.locator('.finding-row').first().click()
    await texts(page, '.verdict').toEqual([having('B may not do what its title says')])
    expect(await copied('Copy command')).toMatch(/^npx test-overlap dedupe --write label\.test\.ts:3@[\da-f]{6}$/)
    await page.getByRole('link', { name: 'Next' }).click()
    await texts(page, '.verdict').toEqual([having('(10 against 20)')])
    await texts(page, '.before-after pre').toEqual([having("test('boundary', () => {"), having("['boundary', 10, 9],")])
    await texts(page, '.keep code').toContainEqual(having('npx test-overlap dedupe --fold --write fee.test.ts:2@'))
    await texts(page, '.only-0 mark').toEqual(['heavy', '20'])
    await texts(page, '.only-1 mark').toEqual(['boundary', '10'])
    await texts(page, '.footprint .ran .number-cell').toEqual(['2', '3'])

    await page.getByLabel('Reason to keep it').fill('10 is the edge')
    expect(await copied('Copy comment')).toBe('// test-overlap keep: 10 is the edge')
    await page.reload()
    const linked = await open(await reportOf(project, ['captured.run']), new URL(await copied('Copy link')).hash)
    await texts(linked, '.heads h2').toEqual(['A heavy', 'B boundary'])
    await texts(await open(verified, '#finding/duplicate/a/b'), 'h1').toEqual(['This report has no such finding'])
  })

  test('a subset shows the code that only the larger test runs', async () => {
    const page = await open(byBlocks, '#findings?kind=subset')
    await page.locator('.finding-row').click()
    await texts(page, '.footprint .only-0 .number-cell').toEqual(['7', '8'])
    await texts(page, '.footprint .ran .number-cell').toEqual(['2', '5'])
  })

  test('after verify a copy stands, and a mutant tells a variant from its twin', async () => {
    const page = await open(verified, '#findings?kind=copy')
    await texts(page, '.finding-row').toEqual([expect.stringMatching(/copied.* copy of heavy.* Other title/)])
    await page.getByLabel('Kind').selectOption('refuted')
    await page.getByRole('link', { name: 'boundary' }).click()
    await texts(page, '.verdict > .mutant').toEqual([
      'Only B fails on this change at src/fee.ts:2 weight >= 10 weight > 10',
    ])
    await texts(page, '.keep code').toEqual(['// test-overlap keep: catches weight >= 10 becoming weight > 10'])
    await page.getByRole('link', { name: 'src/fee.ts:2' }).click()
    await texts(page, '.line-tests strong').toEqual(['5 tests run line 2'])
  })

  test('a pair that a mutant tells apart has that verdict under every kind', async () => {
    const page = await open(verified, '#findings?q=boundary+heavy')
    await texts(page, '.finding-row .kind').toEqual([having('Not a duplicate'), having('Subset')])
    await texts(page, '.finding-row .badge').toEqual(['Told apart', 'Told apart'])
  })

  test("the source view marks exclusive and unrun lines, and lists a line's tests", async () => {
    const page = await open(byBlocks, '#sources')
    await texts(page, 'tbody td').toEqual(['src/fee.ts', '5', '4', '1'])
    await page.getByRole('link', { name: 'fee.ts' }).click()
    await texts(page, '.line.exclusive').toEqual([expect.stringMatching(/^8 1 test .* only label > words$/)])
    await texts(page, '.line.unrun').toEqual(['11 none return 0'])
    await page.getByRole('button', { name: '2 tests on line 5' }).click()
    await texts(page, '.line-tests li').toEqual([having('light'), having('words')])
  })

  test('the table sorts, searches and filters, and says why a test is set aside', async () => {
    const page = await open(byBlocks, '#tests')
    const names = () => texts(page, 'td:first-child span:first-child:not(.lead)')
    await page.getByRole('button', { name: 'Test', exact: true }).click()
    await names().toEqual(['boundary', 'heavy', 'label > copied', 'label > words', 'later', 'light'])
    await page.getByRole('button', { name: 'Blocks' }).click()
    await page.getByRole('searchbox').pressSequentially('TEST.ts label')
    await page.reload()
    await names().toEqual(['label > words', 'label > copied'])
    await page.getByRole('searchbox').clear()
    await page.getByLabel('Condition').selectOption('set-aside')
    await texts(page, 'tbody tr').toEqual([having('later fee.test.ts:11 Set aside it did not run')])
  })

  test('the keyboard alone searches, opens a finding and goes on to the next', async () => {
    const page = await open(byBlocks)
    await page.keyboard.press('/')
    await page.locator('input:focus').waitFor()
    await page.keyboard.type('fee')
    for (const key of ['Tab', 'Tab', 'Tab', 'j', 'k', 'Enter']) await page.keyboard.press(key)
    await texts(page, 'h1').toEqual([having('Copy')])
    await page.keyboard.press('j')
    await texts(page, 'h1').toEqual([having('Variant')])
    await page.keyboard.press('k')
    await texts(page, 'h1').toEqual([having('Copy')])
  })

  test.each([
    ['light', 1280],
    ['dark', 340],
  ])('every view is accessible and fits, %s at %i pixels', async (colorScheme, width) => {
    const page = await open(verified, '', { colorScheme, width })
    const check = async (target, shows) => {
      if (target) await page.locator(target).first().click()
      await page.locator(shows).first().waitFor()
      expect(await faultsOf(page), shows).toEqual([])
    }
    await check(null, '.map')
    await check('nav a[href="#findings"]', '.filters')
    await check('.finding-row:has(.refuted)', '.mutant')
    await check('.mutant a', '.line-tests')
    await check('.line-tests a:has-text("words")', '.line.exclusive .ran-cell')
    await check('.finding-row:has(.subset)', '.footprint .only-0')
    await check('nav a[href="#tests"]', 'table')
  })

  test("the chosen theme beats the system's, and lasts", async () => {
    const page = await open(verified, '', { colorScheme: 'dark' })
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor')
    const dark = await background()
    await page.getByLabel('Theme').selectOption('light')
    await page.reload()
    const chosen = await background()
    await page.getByLabel('Theme').selectOption('auto')
    expect([dark, chosen]).toEqual(['rgb(16, 19, 24)', 'rgb(246, 247, 249)'])
    await expect.poll(background).toBe(dark)
  })

  test('a file that changed since the run is named, and shown by line numbers alone', async () => {
    const folder = new Folder({ ...FILES, 'src/fee.ts': FEE.replace('return 9', 'return 99') })
    const page = await open(await reportOf(folder, [project.path('captured.run')]), '#findings?kind=subset')
    await texts(page, '.warnings').toEqual([
      having('1 file has changed since the run, so the text is left out: src/fee.ts'),
    ])
    await page.locator('.finding-row').click()
    await texts(page, '.line-numbers div').toEqual(['More by A 7-8', 'Run alike 2, 5'])
    await texts(page, '.heads + .listing .halves').toHaveLength(3)
    expect(await page.content()).not.toContain('return 99')
  })

  test('names, paths and source stay text', async () => {
    const name = '</script><!--<img src=x onerror="console.log(1)"> \u202Eevil\u001B[2J $& \'a\''
    const shown = '</script><!--<img src=x onerror="console.log(1)"> \\u202eevil\\u001b[2J $& \'a\''
    const lines = { 'src/a&amp;b #1.js': [1] }
    const folder = new Folder({
      'suite.json': `{ "__proto__": ${JSON.stringify(lines)}, ${JSON.stringify(name)}: ${JSON.stringify(lines)} }`,
      'src/a&amp;b #1.js': `f() // ${name}`,
    })
    const page = await open(await reportOf(folder, ['suite.json']))
    await page.locator('.finding-row').click()
    await texts(page, '.heads h2').toEqual([`A ${shown}`, 'B __proto__'])
    await texts(page, '.footprint code').toEqual([`f() // ${shown}`])
    await texts(page, '.footprint .path').toEqual(['src/a&amp;b #1.js'])
    expect(await page.locator('img').count()).toBe(0)
  })

  test('an imported run with no sources has findings, a map and pages, and offers the flag', async () => {
    const tests = Array.from({ length: 120 }, (_, index) => [`Suite${index % 2}.case${index}`, [1 + (index >> 1), 99]])
    const page = await open(await reportOf(new Folder({ 'a.json': suiteJson(Object.fromEntries(tests)) }), ['a.json']))
    await page.getByRole('link', { name: '60 tests of Suite1 covered by Suite0' }).click()
    await page.getByRole('button', { name: 'Next' }).click()
    await texts(page, '.pager span').toEqual(['51–60 of 60'])
    await page.getByRole('link', { name: 'case119' }).click()
    await texts(page, '.keep code').toEqual(['--keep Suite1.case119'])
    await texts(page, '.footprint').toEqual([expect.stringMatching(/This file was not found\..* Lines 60, 99$/)])
    expect(await faultsOf(page)).toEqual([])
  })

  const runWith = (info, tests = { a: { 'a.py': [1] }, b: { 'a.py': [1] } }) => {
    const run = createRun(tests)
    const folder = new Folder({ '.test-overlap-history.jsonl': 'not JSON' })
    writeRun({ ...run, info: { ...run.info, ...info } }, folder.path('a.run'))
    return folder
  }

  test.each([
    ['an empty run', {}, {}, 'This run has no tests'],
    ['a run that measured nothing', {}, { a: {} }, 'No test could be compared'],
    ['a partial run', { partial: ['a filter'] }, undefined, 'This is a partial run, so it may miss overlap: a filter.'],
    [
      'a leave-one-out run',
      { leaveOneOut: { removable: ['b'] } },
      { a: { 'a.cc': [1] }, b: {} },
      'Not in a quick run: 1',
    ],
    ['a malformed history', {}, undefined, 'There is no trend.'],
  ])('%s says so, and every view opens', async (_, info, tests, says) => {
    const page = await open(await reportOf(runWith(info, tests), ['a.run']))
    await texts(page, 'main').toEqual([having(says)])
    for (const view of ['Findings', 'Tests', 'Sources']) {
      await page.getByRole('navigation').getByRole('link', { name: view }).click()
      await texts(page, 'h1').toEqual([view])
    }
  })

  test("a Python test is kept with Python's comment, in the terminal too", async () => {
    const folder = runWith({ tool: 'pytest' })
    expect(await outputOf(folder, 0, 'analyze a.run -o a.html')).toContain('`# test-overlap keep: reason`')
    const page = await open(folder.path('a.html'))
    await page.locator('.finding-row').click()
    await texts(page, '.keep code').toEqual(['# test-overlap keep: reason'])
  })
})
