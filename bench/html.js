// Times the HTML report: what writing it adds to `analyze`, how long it takes to open, and each step of using it.
//   node bench/html.js                    zod, and generated suites of 50,000 tests
//   node bench/html.js PROJECT [INPUT]    a project's last run, or INPUT, in place of zod's
// Build first; it needs `chromium` on the PATH. Exits 1 if a target is missed.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { launchChromium } from '../scripts/browsers.js'
import { writeSuite } from './analysis-suites.js'
import { built, measure, median, rounded } from './measure.js'
import { install } from './suites.js'

const REPEATS = Number(process.env.REPEATS ?? 3)
const TESTS = Number(process.env.TESTS ?? 50_000)
const REAL_TARGETS = { 'writing adds': 500, open: 2000, step: 1000 }
const LARGE_TARGETS = { open: 5000, step: 1000 }

const folder = mkdtempSync(join(tmpdir(), 'overlap-bench-'))
const report = join(folder, 'report.html')

/** Each runs in the page, and is timed until what it changed has been painted. */
const STEPS = {
  findings: () => document.querySelector('nav a[href="#findings"]').click(),
  finding: () => document.querySelector('.finding-row').click(),
  tests: () => document.querySelector('nav a[href="#tests"]').click(),
  sort: () => document.querySelector('th button').click(),
  search: () => {
    const field = document.querySelector('input[type=search]')
    field.value = 't'
    field.dispatchEvent(new Event('input'))
  },
  sources: () => document.querySelector('nav a[href="#sources"]').click(),
  'busiest file': () => document.querySelector('td a').click(),
  line: () => document.querySelector('.ran button, .exclusive button').click(),
}

const PAINTED = `await new Promise((done) => requestAnimationFrame(() => setTimeout(done)))`

/** Each time is by the clock, and as the processor time of the page's own thread, which other work disturbs less. */
async function visit(browser, path, steps = {}) {
  const page = await browser.newPage({ viewport: { width: 1360, height: 900 } })
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const busyMs = async () =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value

  await page.goto(pathToFileURL(path).href)
  const clock = await page.evaluate(`(async () => { ${PAINTED}; return performance.now() })()`)
  const times = { open: { clock, busy: await busyMs() } }
  for (const [name, step] of Object.entries(steps)) {
    const before = await busyMs()
    const clock = await page.evaluate(`(async () => {
      const start = performance.now()
      await new Promise((done) => { addEventListener('hashchange', done, { once: true }); (${step})() })
      ${PAINTED}
      return performance.now() - start
    })()`)
    times[name] = { clock, busy: (await busyMs()) - before }
  }
  await page.close()
  return times
}

/** The least that a page with this data could cost: it parses the data, and shows one line. */
function writeBarePage() {
  const [data] = /<script type="application\/json".*?<\/script>/s.exec(readFileSync(report, 'utf8'))
  const script = `document.write(JSON.parse(document.scripts[0].textContent).tests.length)`
  writeFileSync(join(folder, 'bare.html'), `<!doctype html><meta charset="utf-8">${data}<script>${script}</script>`)
  return join(folder, 'bare.html')
}

function analyze({ cwd, input }, flag) {
  const printBusy = `data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.cpuUsage())))`
  const args = ['--import', printBusy, built('bin.js'), 'analyze', input, '--output-dir', folder, flag]
  const { seconds, stderr } = measure(cwd, args)
  const { user, system } = JSON.parse(stderr.trim().split('\n').at(-1))
  return { clock: 1000 * seconds, busy: (user + system) / 1000 }
}

async function race(browser, name, run, targets) {
  const rounds = []
  // They take turns, so that a busy spell slows all alike.
  for (let round = 0; round < REPEATS; round++) {
    const [without, withReport] = [analyze(run, '--no-html'), analyze(run, '--html')]
    const adds = { clock: withReport.clock - without.clock, busy: withReport.busy - without.busy }
    const bare = (await visit(browser, writeBarePage())).open
    rounds.push({
      'analyze alone': without,
      'writing adds': adds,
      'bare page': bare,
      ...(await visit(browser, report, STEPS)),
    })
  }
  console.log(`\n${name}: ${rounded(statSync(report).size / 2 ** 20, 1)} MiB. Medians in ms, by clock and processor`)
  for (const key of Object.keys(rounds[0])) {
    const [clock, busy] = ['clock', 'busy'].map((kind) => Math.round(median(rounds.map((round) => round[key][kind]))))
    const target = key in STEPS ? targets.step : targets[key]
    if (clock > target) process.exitCode = 1
    const remark = clock > target ? `  misses the target of ${target}` : ''
    console.log(`  ${key.padEnd(14)}${String(clock).padStart(7)}${String(busy).padStart(7)}${remark}`)
  }
}

function realRun([project, input]) {
  const cwd = project === undefined ? install('zod') : resolve(project)
  const lastRun = join(cwd, '.test-overlap', 'last.run')
  if (project === undefined && !existsSync(lastRun)) measure(cwd, [built('bin.js'), 'run'], { mayFail: true })
  return { cwd, input: input === undefined ? lastRun : resolve(input) }
}

/** With text for every file, which the report then has to hold. */
function generatedRun(shape) {
  const cwd = join(folder, shape)
  mkdirSync(join(cwd, 'src'), { recursive: true })
  writeSuite(join(cwd, 'suite.json'), shape, TESTS)
  const text = Array.from({ length: 400 }, (_, line) => `  total += step(${line})\n`).join('')
  const paths = new Set(readFileSync(join(cwd, 'suite.json'), 'utf8').match(/src\/\w+\.ts/g))
  for (const path of paths) writeFileSync(join(cwd, path), text)
  return { cwd, input: 'suite.json' }
}

const browser = await launchChromium()
try {
  const real = realRun(process.argv.slice(2))
  await race(browser, basename(real.cwd), real, REAL_TARGETS)
  for (const shape of TESTS > 0 ? ['typical', 'identical'] : []) {
    await race(browser, `${shape}, ${TESTS} tests`, generatedRun(shape), LARGE_TARGETS)
  }
} finally {
  await browser.close()
  rmSync(folder, { recursive: true, force: true })
}
