// How many of a project's tests are reported once they are pasted word for word under a new title.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { constants, cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { readRun } from '../dist/index.js'
import { splitArguments } from './checkout.js'
import { built } from './measure.js'
import { pasteTitle, pastableTests, withPastes } from './pasting.js'
import { scratch } from './suites.js'

const USAGE = `node bench/pasted.js DIR [options] [-- runner arguments]

DIR is a checkout with a Vitest or Jest suite and its dependencies installed. It is copied, and never changed.
  --pastes N       how many tests to paste (default 120)
  --seed TEXT      chooses the sample (default 1)
  --in FOLDER      the folder of DIR in which the tests run
  --run PATH       a saved run of DIR that says which tests pass, in place of a first capture
  --runner NAME    vitest or jest, where DIR has both
  --build FOLDER   measure another built checkout of test-overlap
  --keep           keep the copy with its pastes and its run, and print where it is`

const [ownArgs, runnerArgs] = splitArguments()
const text = { type: 'string' }
const { values, positionals } = parseArgs({
  args: ownArgs,
  allowPositionals: true,
  options: {
    pastes: { ...text, default: '120' },
    seed: { ...text, default: '1' },
    in: { ...text, default: '.' },
    run: text,
    runner: text,
    build: text,
    keep: { type: 'boolean' },
  },
})
if (positionals.length !== 1 || !existsSync(positionals[0]) || !/^[1-9]\d*$/.test(values.pastes)) {
  console.error(USAGE)
  process.exit(2)
}

mkdirSync(scratch, { recursive: true })
const folder = mkdtempSync(join(scratch, 'pasted-'))
const cwd = join(folder, 'checkout', values.in)
const outputDir = join(folder, 'output')

/** The report of a run in the copy. Failing tests do not stop it. */
function capture() {
  const bin = values.build ? resolve(values.build, 'dist', 'bin.js') : built('bin.js')
  const report = join(folder, 'report.json')
  const flags = ['--output-dir', outputDir, '--output', report, '--no-html', '--no-github', '--limit', '1']
  if (values.runner) flags.push('--runner', values.runner)
  rmSync(report, { force: true })
  const args = [bin, 'run', ...flags, '--', ...runnerArgs]
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 30 })
  if (!existsSync(report)) throw new Error(`The run gave no report:\n${stdout.slice(-2000)}${stderr.slice(-2000)}`)
  return JSON.parse(readFileSync(report, 'utf8'))
}

/** Alternately beside the original and further off. A test that ends its suite has no place further off. */
function sampleOf(candidates) {
  const rankOf = ({ file, line }) => createHash('sha256').update(`${values.seed} ${file}:${line}`).digest('hex')
  const left = candidates.map((each) => ({ ...each, rank: rankOf(each) })).sort((a, b) => (a.rank < b.rank ? -1 : 1))
  return Array.from({ length: Math.min(Number(values.pastes), left.length) }, (_, number) => {
    const far = number % 2 === 1 ? left.findIndex(({ endsSuite }) => !endsSuite) : -1
    return { ...left.splice(Math.max(far, 0), 1)[0], number, isFar: far >= 0 }
  })
}

/** A table counts once, and by its worst row. */
function judge(paste, { tests, findings }) {
  const inFile = tests.filter(({ file }) => file === paste.file)
  const pasted = inFile.filter(({ name }) => name.startsWith(pasteTitle(paste.number)))
  const original = inFile.filter(({ line }) => line === paste.movedLine)
  const findingOf = ({ id }) => findings.find(({ test }) => test === id)
  const repeats = [pasted, original]
    .map((rows) => rows.map(findingOf))
    .filter((found) => found.length > 0 && found.every((each) => ['copy', 'likely-copy'].includes(each?.kind)))
  const doubts = repeats.map((found) => found.find(({ kind }) => kind === 'likely-copy'))
  const passes = pasted.length > 0 && [...pasted, ...original].every(({ status }) => status === 'passed')
  if (!passes) return { ...paste, verdict: 'fails' }
  if (doubts.includes(undefined)) return { ...paste, verdict: 'copy' }
  if (doubts.length > 0) return { ...paste, verdict: 'likely', why: doubts[0].reason, about: doubts[0].values?.[0] }
  const instead = findingOf(pasted[0]) ?? (original[0] && findingOf(original[0]))
  return {
    ...paste,
    verdict: 'missed',
    why: pasted[0].setAside ?? (instead ? `${instead.kind}: ${instead.reason}` : 'no finding'),
  }
}

function print(results) {
  const rowOf = (some) => {
    const amount = (...verdicts) => some.filter(({ verdict }) => verdicts.includes(verdict)).length
    const passing = some.length - amount('fails')
    const share = (part) => `${part} (${Math.round((100 * part) / (passing || 1))}%)`
    return {
      pasted: some.length,
      pass: passing,
      reported: share(amount('copy', 'likely')),
      copies: share(amount('copy')),
    }
  }
  console.table({
    beside: rowOf(results.filter(({ isFar }) => !isFar)),
    'further off': rowOf(results.filter(({ isFar }) => isFar)),
    all: rowOf(results),
  })
  const likely = results.filter(({ verdict }) => verdict === 'likely')
  for (const doubt of new Set(likely.map(({ why }) => why).sort())) {
    const some = likely.filter(({ why }) => why === doubt)
    const names = [...new Set(some.flatMap(({ about }) => about ?? []))]
    console.log(`likely, ${doubt}: ${some.length}${names.length > 0 ? ` (${names.join(', ')})` : ''}`)
  }
  for (const { file, line, isFar, why } of results.filter(({ verdict }) => verdict === 'missed'))
    console.log(`missed: ${file}:${line}, ${isFar ? 'further off' : 'beside'} (${why})`)
}

// With a listener, Ctrl+C ends the runner alone, and the copy is still removed.
process.on('SIGINT', () => {})
try {
  // Dependencies are copied too, since a link would lead a workspace's own packages back to DIR.
  cpSync(positionals[0], join(folder, 'checkout'), {
    recursive: true,
    verbatimSymlinks: true,
    mode: constants.COPYFILE_FICLONE,
    filter: (path) => !['.git', '.test-overlap'].includes(basename(path)),
  })
  if (!values.run) capture()
  const run = readRun(values.run ?? outputDir)
  const root = join(cwd, run.info.root ?? '.')
  const sample = sampleOf(pastableTests(run, root))
  const pastes = [...new Set(sample.map(({ file }) => file))].flatMap((file) => {
    const own = sample.filter((paste) => paste.file === file)
    const { text: edited, movedLines } = withPastes(readFileSync(join(root, file), 'utf8'), own)
    writeFileSync(join(root, file), edited)
    return own.map((paste, at) => ({ ...paste, movedLine: movedLines[at] }))
  })
  const report = capture()
  print(pastes.map((paste) => judge(paste, report.findings ? report : withFindings(report))))
} finally {
  if (values.keep) console.log(`The copy and its run are in ${folder}.`)
  else rmSync(folder, { recursive: true, force: true })
}

/** Version 0.2 has no list of findings. */
function withFindings(report) {
  return { ...report, findings: report.copies.map(({ test }) => ({ kind: 'copy', test })) }
}
