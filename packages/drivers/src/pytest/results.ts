import { basename, join } from 'node:path'
import { unsureScript } from '@test-overlap/core'
import type { Evidence, NamedDoubt, Script, TestStatus } from '@test-overlap/core'
import { projectPath } from '@test-overlap/files'
import { isInTestFolder } from '@test-overlap/formats'
import picomatch from 'picomatch'
import type { Collected, Coverage, Job, Outcome, Place, SharedResult, TestResult } from '../contract.js'
import { evidenceOf, scriptOf } from '../copies/script.js'
import { EventLog } from '../engine/event-log.js'
import { describeEnding } from '../engine/launcher.js'
import { readJson } from '../engine/workspace.js'

export interface Item extends Pick<TestResult, 'id' | 'name' | 'line' | 'keep' | 'bodyHash' | 'assertions'> {
  unit: string
  file: string
  /** Hashes of its set-up and its body, where they could be read. */
  syntax?: [setup: string, body: string] | null
}

/** What may part a test from its twin or, if it reaches only constants, a hash of those. */
interface Start {
  doubt?: NamedDoubt
  print?: string
}

type End = { type: 'end'; key: string; id: string; unit: string; status: TestStatus; durationMs: number } & {
  output?: string
  doubt?: string
  fixtures: string[]
  start?: Start
}

/** `modules` are those in which pytest found a test, whether or not it was then deselected. */
type Collection = { type: 'collected'; tests: Item[]; modules: string[]; patterns: string[] }

/** `include` can overrule a guess, but not pytest. */
export type Role = 'test' | 'test-by-guess' | 'source'

export type PytestEvent =
  | { type: 'process'; namesSources: boolean }
  | Collection
  | { type: 'deselected'; units: string[] }
  | { type: 'start'; key: string; id: string; unit: string; at: number }
  | { type: 'shared'; key: string; tests: string[]; loads?: string; fixture?: string; within?: string }
  | End

/** By context and file: the two ends of each arc, in turn. A negative end enters or leaves a function. */
type Arcs = Record<string, Record<string, number[]>>

export function eventsOf<Type extends PytestEvent['type']>(
  log: EventLog<PytestEvent>,
  type: Type,
): Extract<PytestEvent, { type: Type }>[] {
  return [...log.processes.values()].flat().filter((event) => event.type === type) as never
}

/** A name alone does not make a test file: `shop/ab_test.py` may be code under test. */
export function fileRoles({ tests, modules, patterns }: Collection, root: string): (file: string) => Role {
  const collected = new Set(modules)
  // A test can be inherited or imported from a file that pytest did not collect.
  const declaring = new Set(tests.map(({ file }) => file))
  const matchesName = picomatch(patterns.filter((pattern) => /test/i.test(pattern)))
  return (file) => {
    if (collected.has(file) || basename(file) === 'conftest.py') return 'test'
    const signs = [matchesName(basename(file)), isInTestFolder(projectPath(root, file)), declaring.has(file)]
    return signs.filter(Boolean).length >= 2 ? 'test-by-guess' : 'source'
  }
}

export function readResults(job: Job, outcome: Outcome | null, roleOf: (file: string) => Role): Collected {
  const log = new EventLog<PytestEvent>(job.dir)
  const namesSources = eventsOf(log, 'process').some((event) => event.namesSources)
  const pathOf = (file: string): string | null => {
    const isInstalled = /[\\/](?:site|dist)-packages[\\/]/.test(file)
    const role = roleOf(file)
    if (role === 'test' || basename(file).startsWith('overlap_pytest_')) return null
    return job.measured(file, role === 'source' && (namesSources || (isInstalled ? false : undefined)))
  }
  const ends = eventsOf(log, 'end')
  const results = new Map<string, Omit<TestResult, 'id'>>()
  const shared: SharedResult[] = []
  for (const [name, events] of log.processes) {
    const arcs = readJson<Arcs>(join(job.dir, `${name}.coverage.json`)) ?? {}
    const coverageOf = (key: string): Coverage => toCoverage(arcs[key] ?? {}, pathOf)
    shared.push({ coverage: coverageOf('') })
    for (const event of events) {
      if (event.type === 'end') {
        const { id, key, status, durationMs, output, doubt: detail } = event
        const doubt = detail ? ({ reason: 'unseen-work', detail } as const) : null
        results.set(id, { status, durationMs, output, doubt, retried: results.has(id), coverage: coverageOf(key) })
      } else if (event.type === 'shared' && arcs[event.key]) {
        const { fixture = '', within = '', loads } = event
        const users = ends.filter(({ id, fixtures }) => fixtures.includes(fixture) && id.startsWith(within))
        const tests = [...event.tests, ...users.map(({ id }) => id)]
        shared.push({ coverage: coverageOf(event.key), tests, loads: loads && projectPath(job.root, loads) })
      }
    }
  }
  const broken = new Set<string>()
  for (const { start, output } of log.culprits(outcome)) {
    if (start.type !== 'start') continue
    results.set(start.id, { status: 'failed', coverage: {}, output })
    broken.add(start.unit)
  }

  // Every worker of xdist collects the same items.
  const items = eventsOf(log, 'collected')[0]?.tests ?? []
  const unfinished = new Set(job.units.map(({ id }) => id))
  for (const { unit } of items) unfinished.delete(unit)
  for (const { id, unit } of items) if (!results.has(id) && !broken.has(unit)) unfinished.add(unit)
  const starts = new Map(ends.map(({ id, start }) => [id, start]))
  const tests = items.flatMap(({ unit, file: path, syntax, ...facts }): TestResult[] => {
    if (unfinished.has(unit)) return []
    const file = projectPath(job.root, path)
    const result = results.get(facts.id) ?? { status: 'skipped', coverage: {} }
    const script = scriptFor(syntax, starts.get(facts.id))
    return [{ ...facts, file, script, declaration: facts.line ? `${file}:${facts.line}` : unit, ...result }]
  })
  // A plugin or a conftest.py can fail the session though each test passed.
  const isExplained = unfinished.size > 0 || [...results.values()].some(({ status }) => status === 'failed')
  const failures =
    outcome && outcome.code !== 0 && !isExplained ? [`pytest ${describeEnding(outcome)}, though no test failed`] : []
  return { tests, shared, failures, unfinished: [...unfinished] }
}

function scriptFor(syntax: Item['syntax'], { doubt, print }: Start = {}): Script {
  if (!syntax) return unsureScript('unread')
  const [scope, body] = syntax
  // Only tests with a twin are looked at. The print shows a constant that was replaced in a way that the text hides.
  const evidence: Evidence = print
    ? { start: { prints: [`:${print}`], isWhole: true, turn: 0, since: 0 } }
    : evidenceOf(doubt ?? { code: 'state' })
  return scriptOf([scope], [body], evidence)
}

function toCoverage(files: Arcs[string], pathOf: (file: string) => string | null): Coverage {
  const coverage: Coverage = {}
  for (const [file, ends] of Object.entries(files)) {
    const path = pathOf(file)
    if (path === null) continue
    const places = new Set<Place>(ends.filter((line) => line > 0))
    for (let at = 0; at < ends.length; at += 2) {
      if (ends[at] > 0) places.add(`${ends[at]}:${Math.max(0, ends[at + 1])}`)
    }
    if (places.size > 0) coverage[path] = [...places]
  }
  return coverage
}
