import { pathToFileURL } from 'node:url'
import axe from 'axe-core'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import { launchChromium, launchFirefox } from '../../scripts/browsers.js'
import { outputOf } from '../support/commands'

/** By the command that starts each. Firefox has no permission to read the clipboard, and emulates no colour scheme. */
export const BROWSERS = {
  chromium: { launch: launchChromium, permissions: ['clipboard-read', 'clipboard-write'] },
  'firefox-esr': { launch: launchFirefox, permissions: [] },
}

/** Shares one tab among a suite's tests, as each new one is a new process. An error or a fetch fails the test. */
export function useBrowser(name = 'chromium') {
  const { launch, permissions } = BROWSERS[name]
  let browser
  let page
  const faults = []
  beforeAll(async () => {
    browser = await launch()
    page = await browser.newPage({ offline: true, permissions })
    page.setDefaultTimeout(20_000)
    page.on('pageerror', (error) => faults.push(error.stack))
    page.on('console', (message) => faults.push(message.text()))
    page.on('request', (request) => request.isNavigationRequest() || faults.push(request.url()))
  })
  afterEach(() => expect(faults.splice(0)).toEqual([]))
  afterAll(() => browser?.close())

  let visits = 0
  return async function open(path, hash = '', { colorScheme = 'light', width = 1280 } = {}) {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width, height: 800 })
    // A change of the hash alone would not load the file afresh.
    await page.goto(`${pathToFileURL(path)}?${visits++}${hash}`)
    return page
  }
}

let reports = 0

/** Writes a report with `analyze`, and returns its path. */
export async function reportOf(folder, args = [], code = 0) {
  const name = `report-${reports++}.html`
  await outputOf(folder, code, ['analyze', ...args, '--output', name])
  return folder.path(name)
}

/** The text of each match, for an assertion that waits until it holds. */
export function texts(page, selector) {
  const read = async () =>
    (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, ' ').trim())
  return expect.poll(read, { timeout: 20_000, interval: 20 })
}

export const having = (text) => expect.stringContaining(text)

/** What axe finds, and whether the page scrolls sideways. */
export async function faultsOf(page) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source)
  const { violations } = await page.evaluate('axe.run({ preload: false, resultTypes: ["violations"] })')
  const isTooWide = await page.evaluate('document.documentElement.scrollWidth > innerWidth')
  return [
    ...violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
    ...(isTooWide ? ['the page is wider than the screen'] : []),
  ]
}

/** The elements that reach past the screen, or that hide or scroll some of their width. */
export function cutOffIn(page) {
  return page.evaluate(`[...document.querySelectorAll('header *, main *, footer *')]
    .filter((it) => it.checkVisibility() && !it.matches('.skip, option'))
    .filter((it) => it.getBoundingClientRect().right > innerWidth + 1 || (it.clientWidth > 0 && it.scrollWidth > it.clientWidth + 1))
    .map((it) => it.outerHTML.slice(0, 120))`)
}
