import { join, posix } from 'node:path'
import { compareText } from '@test-overlap/core'
import type { Doubt } from '@test-overlap/core'
import { realPath } from '@test-overlap/files'
import type { Collected, Job, Outcome, SharedResult, TestResult } from '../contract.js'
import { EventLog } from '../engine/event-log.js'
import { listIn } from '../engine/to-run.js'
import { timelineOf, unitOf } from './events.js'
import type { End, JUnitEvent, Start, Timeline } from './events.js'
import { ProbeTable } from './probe-table.js'
import type { JavaProject } from './project.js'
import { JUnitScripts } from './scripts.js'
import type { SurefireLog } from './surefire-log.js'
import { describeTest } from './test-source.js'
import type { LoadedClass } from './test-source.js'
import { unseenTests } from './unseen.js'

interface Entry {
  module: string
  start: Start
  result: TestResult
}

type Jvm = Timeline & { module: string }

/** `ending` is null for what an interrupted job left. */
export async function readResults(
  job: Job,
  ending: { outcome: Outcome; surefire: SurefireLog } | null,
  project: JavaProject,
  classPath: readonly string[],
): Promise<Collected> {
  const log = new EventLog<JUnitEvent>(job.dir)
  const all = [...log.processes.values()].flat()
  // The order of the JVMs' files is random, and decides which of two namesakes is numbered.
  const jvms = [...log.processes.values()]
    .map(timelineOf)
    .map((timeline): Jvm => ({ ...timeline, module: project.moduleOf(realPath(timeline.basedir)) }))
    .sort((a, b) => compareText(a.module, b.module) || (a.last?.at ?? 0) - (b.last?.at ?? 0))
  const pathOf = (origin: string): string | null => {
    const [classes, source] = origin.split('\n')
    const path = project.sourceOf(source, classes) ?? posix.join(project.moduleOf(classes), `./${source}`)
    return job.measured(path, /(?:^|\/)src\/test\//.test(path) ? false : undefined)
  }
  const hits = all.flatMap((event) => ('hits' in event ? event.hits : []))
  const table = await ProbeTable.load(job, classPath, hits, pathOf)
  const describe = describer(project)
  const scripts = new JUnitScripts(project)
  const entries = jvms.flatMap(({ module, tests }) =>
    tests.map(({ start, attempts }): Entry => {
      const end = attempts.at(-1)!
      const { status, durationMs } = end
      const outcome = { status, durationMs, output: end.output ?? '', retried: attempts.length > 1 }
      const coverage = table.coverageOf(end.hits)
      const facts = describe(start, module)
      const classes = classesOf(start, module, project)
      const script = classes && scripts.of({ ...classes, method: start.method, coverage })
      return { module, start, result: { ...facts, ...outcome, coverage, script, doubt: doubtAbout(end) } }
    }),
  )

  const problems = all.flatMap((event) => (event.type === 'problem' ? event.text : []))
  const culprits = log.culprits(ending?.outcome ?? null) as { start: Start; output: string }[]
  const isWhole = ending?.outcome.code === 0 && culprits.length === 0 && !ending.surefire.lostJvm
  const done = finishedUnits(entries, jvms, project)
  for (const { start, output } of culprits) {
    const { module } = jvms.find(({ last }) => last === start) ?? { module: project.moduleOf(start.classes ?? '') }
    entries.push({ module, start, result: { ...describe(start, module), status: 'failed', coverage: {}, output } })
    done.add(unitOf(start))
    problems.push(`${idOf(start)} ended its JVM or ran out of time, so the rest of its class did not run`)
  }
  // A suite class runs in every job, and an old Surefire runs everything.
  const own = new Set(job.units.map(({ id }) => id))
  const ownsStrays = isWhole && project.ownsStrays([...own])
  const isOwn = (start: Start): boolean => {
    const unit = unitOf(start)
    return project.testClasses.has(unit) ? own.has(unit) && (isWhole || done.has(unit)) : ownsStrays
  }
  const kept = entries.filter(({ start }) => isOwn(start))
  numberNamesakes(kept)

  const classes = new Map<string, Entry[]>()
  for (const entry of kept) listIn(classes, `${entry.module} ${entry.start.className}`).push(entry)
  const shared = jvms.flatMap(({ module, outside }) =>
    outside.flatMap(({ event, near }): SharedResult[] => {
      if (near && !isOwn(near)) return []
      // What a table's arguments run goes with the table, and the rest with the class.
      const isForTable = event.type === 'gap' && event.neighbour === 'after' && near?.name?.endsWith(']')
      const isFor = (start: Start): boolean =>
        event.type === 'initialiser' ? start === near : !isForTable || start.method === near?.method
      const members = (classes.get(`${module} ${near?.className}`) ?? []).filter(({ start }) => isFor(start))
      const loads = event.type === 'initialiser' ? (pathOf(event.source) ?? undefined) : undefined
      return [{ coverage: table.coverageOf(event.hits), tests: members.map(({ result }) => result.id), loads }]
    }),
  )
  const heard = jvms.map(({ module, tests }) => ({
    module,
    statuses: tests.flatMap(({ attempts }) => attempts.map(({ status }) => status)),
  }))
  const unseen = isWhole ? unseenTests(ending.surefire, heard, project) : {}
  return {
    tests: kept.map(({ result }) => result),
    shared,
    coverable: table.coverable,
    problems: [...problems, ...(unseen.problems ?? [])],
    failures: unseen.failures,
    unfinished: isWhole ? [] : [...own].filter((unit) => !done.has(unit)),
  }
}

function idOf({ className, name, method }: Start): string {
  if (className !== null && method === null && (name === null || name === className)) return className
  return [className, name?.replace(/\(\)(?=$|\[)/, '')].filter(Boolean).join('#')
}

function classesOf(
  start: Start,
  module: string,
  project: JavaProject,
): Record<'runsIn' | 'declarer', LoadedClass> | null {
  if (start.className === null) return null
  const runsIn = {
    name: start.className,
    classes: start.classes ?? join(project.dir, module, 'target', 'test-classes'),
  }
  return {
    runsIn,
    declarer: { name: start.declaredIn ?? runsIn.name, classes: start.declarerClasses ?? runsIn.classes },
  }
}

function describer(project: JavaProject): (start: Start, module: string) => Omit<TestResult, 'status' | 'coverage'> {
  const facts = new Map<string, Partial<TestResult>>()
  return (start, module) => {
    const { className, method } = start
    const key = `${module} ${className}#${method}`
    const classes = classesOf(start, module, project)
    if (classes && !facts.has(key)) {
      const { runsIn, declarer } = classes
      const found = describeTest(project, runsIn, declarer, method)
      // A base class can serve several modules, and its tests are then one table.
      const home = found.file ? project.moduleOf(join(project.dir, found.file)) : module
      facts.set(key, { ...found, declaration: `${home && `${home} `}${declarer.name}#${method}` })
    }
    return { id: idOf(start), name: idOf(start).replace(/^[^#]*#/, ''), ...facts.get(key) }
  }
}

/** Of a job that was cut short: the classes that a JVM went on from, in every module that has one of that name. */
function finishedUnits(entries: readonly Entry[], jvms: readonly Jvm[], project: JavaProject): Set<string> {
  const ran = new Set(entries.map(({ module, start }) => `${module} ${unitOf(start)}`))
  const lastUnits = new Set(jvms.map(({ last }) => last && unitOf(last)))
  const isFinished = ([unit, files]: [string, string[]]): boolean =>
    !lastUnits.has(unit) && files.every((file) => ran.has(`${project.moduleOf(file)} ${unit}`))
  return new Set([...project.testClasses].filter(isFinished).map(([unit]) => unit))
}

/** Shared code names its tests by id, so two modules' tests of one name are told apart here. */
function numberNamesakes(entries: readonly Entry[]): void {
  const uses = new Map<string, number>()
  for (const { result } of entries) {
    const number = (uses.get(result.id) ?? 0) + 1
    uses.set(result.id, number)
    if (number > 1) result.id += ` #${number}`
  }
}

function doubtAbout({ isConcurrent, doubt }: End): Doubt | null {
  if (isConcurrent) return { reason: 'concurrent', detail: "it ran beside another test; turn Surefire's parallel off" }
  return doubt ? { reason: 'unseen-work', detail: doubt } : null
}
