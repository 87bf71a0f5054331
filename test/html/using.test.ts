import { beforeAll, describe, expect, test } from 'vitest'
import { lacks } from '../support/toolchain'
import { BROWSERS, cutOffIn, faultsOf, having, texts, useBrowser } from './browser'
import { EXCLUSIVE_LINES, longReport, shopReports } from './suites'

let shop
let long
beforeAll(async () => {
  shop = await shopReports()
  long = await longReport()
})

const valueIn = (page, expression) => expect.poll(() => page.evaluate(expression), { timeout: 20_000, interval: 20 })
const click = (page, selector) => page.locator(selector).first().click()
const FOCUSED_LINE = 'document.activeElement.closest("[data-line]")?.dataset.line'

for (const browser of Object.keys(BROWSERS)) {
  describe.skipIf(lacks(browser))(`in ${browser}`, () => {
    const open = useBrowser(browser)

    test('the first screen lists what to do, counts the tests that were not compared, and leads to check', async () => {
      const page = await open(shop.whole)
      await texts(page, '.to-do li').toEqual([
        expect.stringMatching(/^1 failed test /),
        expect.stringMatching(/^2 copies .* npx test-overlap dedupe shows/),
        expect.stringMatching(/^1 hollow test .* npx test-overlap prune --hollow shows/),
        expect.stringMatching(/^1 likely copy .* npx test-overlap dedupe --likely shows/),
        expect.stringMatching(/^Variants that fold .* npx test-overlap dedupe --fold shows/),
        expect.stringMatching(/^1 unchecked test /),
      ])
      await texts(page, '.tally p:first-child').toEqual([
        '14 tests: 11 compared by coverage, 3 set aside (1 failed, 1 skipped, 1 ran no measured code).',
      ])
      await valueIn(page, 'document.querySelector(".tally").getBoundingClientRect().bottom < innerHeight').toBe(true)
      await texts(page, '.cards section').toContainEqual(having('run npx test-overlap check in CI'))
      await click(page, '.to-do a')
      await texts(page, 'td:first-child').toEqual([having('a mistake')])
    })

    test('only a copy with nothing against it has the colour of safe', async () => {
      const page = await open(shop.whole, '#findings')
      await click(page, '.finding-row')
      const colours = {}
      for (let at = 1; at <= 4; at++) {
        await texts(page, '.sequence .faint').toEqual([expect.stringMatching(`^${at} of`)])
        const [label, colour] = await page.evaluate(
          '(it => [it.textContent, getComputedStyle(it).color])(document.querySelector(".verdict strong"))',
        )
        colours[label.split(' ').slice(0, 2).join(' ')] = colour
        await page.keyboard.press('j')
      }
      const [green, amber, red] = ['rgb(20, 104, 58)', 'rgb(141, 74, 0)', 'rgb(176, 32, 46)']
      expect(colours).toEqual({ 'Safe to': green, 'Other title.': amber, 'It runs': red, 'They may': amber })
    })

    test('a hollow finding offers its edit, and nothing on its page speaks of copies', async () => {
      const page = await open(shop.whole, '#findings?kind=hollow')
      await click(page, '.finding-row')
      await texts(page, '.keep code').toContain('npx test-overlap prune --hollow')
      await texts(page, 'body').not.toEqual([having('a copy')])
    })

    test.each([
      ['someProjects', 'hollow', /prune --hollow cannot .* left out a project.* npx test-overlap run with every/],
      ['shard', 'copy', /dedupe cannot edit from one shard.* npx test-overlap dedupe RUN_FILES/],
      ['incomplete', 'variant', /dedupe --fold cannot .* incomplete.* npx test-overlap run again/],
    ])('a withheld edit says why and what to run: %s, %s', async (report, kind, says) => {
      const page = await open(shop[report])
      const task = `.to-do li:has(a[href="#findings?kind=${kind}"])`
      await texts(page, task).toEqual([expect.stringMatching(says)])
      await click(page, `${task} a`)
      await click(page, '.finding-row')
      await texts(page, '.no-edit').toEqual([expect.stringMatching(says)])
      await texts(page, '.keep code').toEqual([having('test-overlap keep')])
    })

    test('a report on a change says that on every view, and how to see its tables', async () => {
      const page = await open(shop.change)
      const says = having('findings of a change alone. 2 new or edited tests since main: 1 hollow test.')
      await texts(page, '.change-note').toEqual([says])
      await texts(page, '.to-do strong').toEqual(['1 failed test', '1 hollow test'])
      await click(page, '.finding-row:has(.variant)')
      await texts(page, '.change-note, .no-edit').toEqual([says, having('run npx test-overlap dedupe --fold')])
      await click(page, '.change-note a')
      await texts(page, 'td:first-child').toEqual([having('a sum'), having('another label')])
    })

    test('the variants that fold have a link, a filter and a badge, and a table names its tests', async () => {
      const page = await open(shop.whole)
      await click(page, 'a:text("Variants that fold")')
      await texts(page, 'option:checked').toEqual(['Auto', 'Variants (3)', 'Folds into a table'])
      await texts(page, '[role=status]').toEqual(['2 of 3 variants'])
      await texts(page, '.finding-row .badge').toEqual(['Folds', 'Folds'])
      await click(page, '.finding-row')
      await texts(page, '.joined h2').toEqual(['B folds into a table with A and 1 other test'])
      await click(page, '[rel=next]')
      await texts(page, '.heads h2').toEqual(['A a crate', 'B a heavy parcel'])
      await texts(page, '.joined h2').toEqual([having('B folds into a table with 2 other tests A is not in it')])
      await texts(page, '.joined li').toEqual([
        'a heavy parcel fee.test.js:6 B',
        'a very heavy parcel fee.test.js:9',
        'a light parcel fee.test.js:12',
      ])
    })

    test('Back and the breadcrumb restore the page of a list, its scroll position and the row', async () => {
      const page = await open(long, '#findings?kind=subset')
      const row = (index) => page.locator('.finding-row').nth(index)
      const PLACE = '[Math.round(scrollY), document.querySelector(".cut")?.textContent, document.activeElement.hash]'
      await click(page, '.pager button:text("Next")')
      await texts(page, '.cut').toEqual(['Showing 51–100 of 120'])
      await page.evaluate('document.querySelectorAll(".finding-row")[30].scrollIntoView({ block: "center" })')
      const [scrolled] = await page.evaluate(PLACE)
      const [opened, next] = [await row(30).getAttribute('href'), await row(31).getAttribute('href')]
      expect(scrolled).toBeGreaterThan(800)

      await row(30).click()
      await texts(page, '.sequence .faint').toEqual(['81 of 120'])
      await page.evaluate('history.back()')
      await valueIn(page, PLACE).toEqual([scrolled, 'Showing 51–100 of 120', opened])

      await page.keyboard.press('Enter')
      await click(page, '[rel=next]')
      await texts(page, '.sequence .faint').toEqual(['82 of 120'])
      await click(page, '.sequence a')
      await valueIn(page, PLACE).toEqual([scrolled, 'Showing 51–100 of 120', next])
      await page.reload()
      await valueIn(page, 'Math.round(scrollY)').toBe(scrolled)
    })

    test("Back restores the open files, their unfolded lines, and the page of a line's tests", async () => {
      const page = await open(long, '#findings?kind=subset')
      const SHOWN = '[Math.round(scrollY), document.querySelectorAll("details[open], .footprint .line").length]'
      await click(page, '.finding-row')
      await click(page, 'details:not([open]) summary')
      await click(page, 'details:last-of-type .fold')
      const link = page.locator('details:last-of-type a.number-cell').last()
      await link.scrollIntoViewIfNeeded()
      const shown = await page.evaluate(SHOWN)
      await link.click()
      await click(page, '.line-tests button:text("Next")')
      await texts(page, '.line-tests .cut').toEqual(['Showing 11–20 of 121'])
      await click(page, '.line-tests a')
      await page.locator('.facts').waitFor()

      await page.evaluate('history.back()')
      await texts(page, '.line-tests .cut').toEqual(['Showing 11–20 of 121'])
      await page.evaluate('history.back()')
      await valueIn(page, SHOWN).toEqual(shown)
    })

    test('search finds file:line, as the terminal prints it, on any line of a test and in a source file', async () => {
      const page = await open(shop.whole, '#findings?kind=hollow&q=new.test.js:2')
      const search = (text) => page.locator('input[type=search]').fill(text)
      await texts(page, '.finding-row').toEqual([having('a sum')])
      await page.locator('[aria-label=Kind]').selectOption('copy')
      await search('./fee.test.js:16:3')
      await texts(page, '.finding-row').toEqual([having('a letter')])
      await click(page, 'nav a[href="#tests"]')
      await texts(page, 'h1').toEqual(['Tests'])
      await search('fee.test.js:2')
      await texts(page, 'td:first-child').toEqual(['a crate fee.test.js:2'])
      await click(page, 'nav a[href="#sources"]')
      await texts(page, 'h1').toEqual(['Sources'])
      await search('fee.js:6')
      await click(page, 'td a')
      await texts(page, '.line-tests li').toEqual([having('a ticket'), having('another ticket')])
    })

    const openLongFile = async (line) => {
      const page = await open(long, `#sources?q=long-name.js:${line}`)
      await click(page, 'td a')
      await valueIn(page, FOCUSED_LINE).toBe(String(line))
      return page
    }
    /** Whether a click in the middle of the line would land on it, and not on the legend or outside the window. */
    const isInSight = (line) => `(({ x, y, width, height }) =>
      document.elementFromPoint(x + width / 2, y + height / 2)?.closest('[data-line]')?.dataset.line === '${line}'
    )(document.querySelector('[data-line="${line}"]').getBoundingClientRect())`

    test("a click on a line's code opens it, whether or not a test runs it", async () => {
      const page = await openLongFile(1)
      await click(page, '[data-line="5"] code')
      await texts(page, '.line-tests p').toEqual(['1 test runs line 5'])
      await click(page, '[data-line="14"] code')
      await texts(page, '.line-tests p').toEqual([having('line 14')])
      await click(page, '[data-line="14"] code')
      await texts(page, '.line-tests').toEqual([])
    })

    test('j and k reach every line, those that were folded away too, and keep it in sight', async () => {
      const page = await openLongFile(350)
      const reaches = async (key, times, line) => {
        // Hundreds of real key presses would take seconds, so only the last is one.
        await page.evaluate(`(async () => {
          for (let left = ${times - 1}; left > 0; left--) {
            await document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: '${key}', bubbles: true }))
          }
        })()`)
        await page.keyboard.press(key)
        await valueIn(page, FOCUSED_LINE).toBe(String(line))
        await valueIn(page, isInSight(line)).toBe(true)
      }
      await reaches('j', 350, 700)
      await reaches('k', 680, 20)
      await page.keyboard.press('Enter')
      await texts(page, '.line-tests p').toEqual([having('line 20')])
    })

    test('"Next exclusive line" moves on from where the reader is, each time that it is pressed', async () => {
      const page = await openLongFile(4)
      await page.keyboard.press('j')
      await click(page, 'button:text("Next exclusive line")')
      const [first, ...others] = EXCLUSIVE_LINES
      for (const line of [...others, first]) {
        await texts(page, '.line-tests strong').toEqual([`1 test runs line ${line}`])
        await valueIn(page, isInSight(line)).toBe(true)
        await page.keyboard.press('Enter')
      }
    })

    test('a kind has the same count on the overview, in its list and among the tests', async () => {
      const page = await open(shop.whole)
      const counted = ['Copies', 'Hollow tests', 'Likely copies', 'Unchecked tests', 'Variants']
      const amounts = [2, 1, 1, 1, 3]
      const options = expect.arrayContaining(counted.map((name, at) => `${name} (${amounts[at]})`))
      await texts(page, '.columns h2 a').toEqual(
        expect.arrayContaining(counted.map((it, at) => `${it}: ${amounts[at]}`)),
      )
      await click(page, 'nav a[href="#tests"]')
      await texts(page, 'option').toEqual(options)
      await click(page, 'nav a[href="#findings"]')
      await texts(page, '[aria-label=Kind] option').toEqual(options)
      const rows = await page.locator('.finding-row').count()
      await texts(page, '[aria-current], [role=status]').toEqual([`Findings ${rows}`, `${rows} findings`])

      await open(long, '#sources?q=long-name')
      await texts(page, 'th:nth-child(n+3), td:nth-child(n+3)').toEqual([
        'Lines that tests run',
        'Exclusive lines',
        '13',
        '3',
      ])
      await click(page, 'td a')
      await texts(page, '.legend > span').toEqual(['13 lines that tests run', '3 exclusive lines'])
    })

    test('a list that is cut says so above its rows', async () => {
      const page = await open(long)
      await texts(page, '.columns .cut:has(+ .card)').toEqual(['Showing 3 of 120', 'Showing 3 of 7,140'])
      await click(page, 'a:text("Similar pairs: 7,140")')
      await texts(page, '[role=status]').toEqual(['20 of 7,140 similar pairs'])
      await texts(page, '.cut:has(+ div .rows)').toEqual([having('only the first 20 of 7,140 similar pairs')])
    })

    test('on a phone nothing is cut off', async () => {
      const tour = async (report, steps) => {
        const page = await open(report, '', { width: 320 })
        for (const [target, shows] of steps) {
          if (target) await click(page, target)
          await page.locator(shows).first().waitFor()
          expect(await cutOffIn(page), shows).toEqual([])
        }
      }
      await tour(long, [
        [null, '.map'],
        ['.finding-row', '.footprint'],
        ['nav a[href="#sources"]', 'table'],
        ['a:has-text("long-name.js")', '.remark'],
        ['[data-line="2"] code', '.line-tests li'],
      ])
      await tour(shop.whole, [
        [null, '.to-do'],
        ['a:text("Variants that fold")', '.filters'],
        ['.finding-row', '.before-after'],
        ['nav a[href="#tests"]', 'table'],
      ])
    })
  })
}

describe.skipIf(lacks('chromium'))('by axe', () => {
  const open = useBrowser()

  test.each(['light', 'dark'])(
    'the list of things to do, a change and a table are accessible, %s',
    async (colorScheme) => {
      expect(await faultsOf(await open(shop.change, '', { colorScheme }))).toEqual([])
      const page = await open(shop.whole, '#findings', { colorScheme })
      expect(await faultsOf(page)).toEqual([])
      await click(page, '.finding-row:has(.folds)')
      await page.locator('.joined').waitFor()
      expect(await faultsOf(page)).toEqual([])
    },
  )
})
