// Finds a checkout's past bugs: its fix commits, reversed on today's source, that today's tests notice.
import { execFileSync, spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readRun } from '../dist/index.js'

const FIX = /^(?:\W*)(?:bug\s?)?fix(?:e[sd])?\b/i
const FUNCTION_BLOCK = 1
/** A reversed fix may bring back an endless loop. */
const RUN_LIMIT_MS = 600_000

/** A git checkout with a suite, and the command that runs it. All that is written goes into its `.test-overlap`. */
export class Subject {
  constructor(dir, bin, runnerArgs) {
    Object.assign(this, { dir, bin, runnerArgs })
    const key = createHash('sha1')
      .update(JSON.stringify([this.git('rev-parse', 'HEAD'), runnerArgs]))
      .digest('hex')
    this.folder = join(dir, '.test-overlap', `past-bugs-${key.slice(0, 8)}`)
    mkdirSync(this.folder, { recursive: true })
    writeFileSync(join(dir, '.test-overlap', '.gitignore'), '*\n')
  }

  git(...args) {
    return execFileSync('git', args, { cwd: this.dir, encoding: 'utf8', maxBuffer: 2 ** 28 })
  }

  filesChangedBy(commit) {
    return this.git('show', '--relative', '--format=', '--name-only', '--diff-filter=M', '-z', commit).split('\0')
  }

  cli(args, options) {
    return spawnSync(process.execPath, [this.bin, ...args], {
      cwd: this.dir,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
      ...options,
    })
  }

  /** Runs some test files, or all. Null if no run came of it. */
  capture(name, files = []) {
    const outputDir = join(this.folder, name)
    rmSync(join(outputDir, 'last.run'), { force: true })
    const { signal } = this.cli(['run', '--output-dir', outputDir, '--', ...this.runnerArgs, ...files], {
      timeout: RUN_LIMIT_MS,
    })
    if (signal === 'SIGINT') throw new Error('Interrupted.')
    return this.saved(name)
  }

  saved(name) {
    return existsSync(join(this.folder, name, 'last.run')) ? readRun(join(this.folder, name)) : null
  }
}

/** The bugs among the latest `most` fixes of wanted files, each with the ids of the tests that fail on it. Every verdict is cached. */
export function findPastBugs(subject, most, isWanted) {
  if (subject.git('status', '--porcelain', '--untracked-files=no') !== '')
    throw new Error(`${subject.dir} has changes. Commit or undo them, since fixes are reversed in place.`)
  const cacheFile = join(subject.folder, 'bugs.json')
  const cache = existsSync(cacheFile) ? JSON.parse(readFileSync(cacheFile, 'utf8')) : {}
  const fixes = subject
    .git('log', '--no-merges', '--format=%h %s')
    .split('\n')
    .map((line) => ({ commit: line.slice(0, line.indexOf(' ')), title: line.slice(line.indexOf(' ') + 1) }))
    .filter(({ title }) => FIX.test(title))
    .slice(0, most)
    .filter(({ commit }) => subject.filesChangedBy(commit).some((path) => isWanted(path)))

  let today
  for (const [index, fix] of fixes.entries()) {
    if (fix.commit in cache) continue
    today ??= subject.saved('today') ?? subject.capture('today')
    if (!today) throw new Error(`The tests of ${subject.dir} do not run. Try \`test-overlap run\` there.`)
    cache[fix.commit] = { ...fix, ...tryReversing(subject, today, fix.commit) }
    writeFileSync(cacheFile, JSON.stringify(cache, null, 1))
    console.error(`${index + 1}/${fixes.length} ${fix.commit}: ${cache[fix.commit].skipped ?? 'a past bug'}`)
  }
  return { fixes: fixes.length, bugs: fixes.map(({ commit }) => cache[commit]).filter(({ failing }) => failing) }
}

function tryReversing(subject, today, commit) {
  const touched = subject.filesChangedBy(commit)
  const sources = today.files
    .map(({ path }) => path)
    .filter((path) => touched.includes(path) && !/(?:^|\/)(?:tests?|__tests__)\//.test(path))
  if (sources.length === 0) return { skipped: 'it changed no source that the tests run' }
  const patch = subject.git('show', '--format=', '--no-ext-diff', '--no-color', commit, '--', ...sources)
  if (spawnSync('git', ['apply', '--reverse', '-C1'], { cwd: subject.dir, input: patch }).status !== 0)
    return { skipped: 'it cannot be reversed today' }

  // With a listener, Ctrl+C ends the runner alone, and the source is put back.
  const outlive = () => {}
  process.on('SIGINT', outlive)
  try {
    const files = testFilesThatRun(today, sources)
    const first = subject.capture('reversed', files)
    const loaded = new Set(first?.tests.map(({ file }) => file))
    if (!files.every((file) => loaded.has(file))) return { skipped: 'a test file does not load without it' }
    const passes = new Set(today.tests.filter(({ status }) => status === 'passed').map(({ id }) => id))
    const failedIn = (run) => (run?.tests ?? []).filter(({ id, status }) => status === 'failed' && passes.has(id))
    const suspects = failedIn(first)
    if (suspects.length === 0) return { skipped: 'no test notices' }
    // A flaky test would pass for one that notices.
    const again = failedIn(subject.capture('reversed', [...new Set(suspects.map(({ file }) => file))]))
    const failing = again.map(({ id }) => id).filter((id) => suspects.some((test) => test.id === id))
    return failing.length > 0 ? { sources, failing } : { skipped: 'no test notices' }
  } finally {
    subject.git('checkout', '--', ...sources)
    process.off('SIGINT', outlive)
  }
}

/**
 * The test files that call into these sources, or that load them if none does. One that only reads a constant is
 * missed, which can make a loss seem greater than it is, and never smaller.
 */
function testFilesThatRun({ tests, shared, blocks, files }, sources) {
  const isInSources = (id) => sources.includes(files[blocks.file[id]].path)
  const filesWith = (isWanted) => {
    const owners = tests.filter((test) => test.blocks.some(isWanted))
    const sharers = shared
      .filter((scope) => scope.blocks.some(isWanted))
      .flatMap((scope) => Array.from(scope.tests, (at) => tests[at]))
    return [...new Set([...owners, ...sharers].map(({ file }) => file))]
  }
  const callers = filesWith((id) => isInSources(id) && blocks.kind[id] === FUNCTION_BLOCK)
  return callers.length > 0 ? callers : filesWith(isInSources)
}
