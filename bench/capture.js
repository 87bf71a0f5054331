// The cost of the reporter: `node bench/capture.js [zod] [query-core] [react-query] [--rounds=3] [--own-coverage]`.
import { built, measure, median, rounded } from './measure.js'
import { chosenSuites, install, SUITES } from './suites.js'

const rounds = Number(process.argv.find((argument) => argument.startsWith('--rounds='))?.split('=')[1] ?? 3)

for (const name of chosenSuites()) {
  const { runner, command, ownCoverage } = SUITES[name]
  const cwd = install(name)
  const flag = runner === 'jest' ? '--reporters' : '--reporter'
  const withProvider = (provider) => ({
    args: [`${flag}=default`, `${flag}=${built(`${runner}.js`)}`],
    env: { TEST_OVERLAP_PROVIDER: provider },
  })
  const variants = {
    plain: { args: [`${flag}=default`] },
    'test-overlap, V8': withProvider('v8'),
    'test-overlap, Istanbul': withProvider('istanbul'),
    ...(process.argv.includes('--own-coverage') && { "the runner's V8 coverage": { args: ownCoverage } }),
  }

  // Round 0 fills every cache. Each later round runs all the variants in turn, so that they meet the same noise.
  const results = Array.from({ length: rounds + 1 }, () =>
    Object.values(variants).map(({ args, env }) => measure(cwd, [...command, ...args], { env, mayFail: true })),
  )
  const [first, ...warm] = results
  const rows = Object.keys(variants).map((label, at) => {
    const ratios = warm.map((round) => rounded(round[at].seconds / round[0].seconds))
    const row = {
      seconds: rounded(median(warm.map((round) => round[at].seconds)), 1),
      'times plain': median(ratios),
      'each round': ratios.join(' '),
      'first run': rounded(first[at].seconds / first[0].seconds),
      'peak MiB': Math.max(...warm.map((round) => round[at].peakMiB)),
      'failed runs': results.filter((round) => round[at].status !== 0).length,
    }
    return [label, row]
  })
  console.log(name)
  console.table(Object.fromEntries(rows))
}
