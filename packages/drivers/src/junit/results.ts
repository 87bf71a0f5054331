import type { Doubt, TestStatus } from '@test-overlap/core'
import type { Collected, Job, Outcome, SharedResult, TestResult } from '../contract.js'
import { EventLog } from '../engine/event-log.js'
import { ProbeTable } from './probe-table.js'
import type { JavaProject } from './project.js'

type Text = string | null
type Start = { type: 'start'; key: string; at: number; className: Text; declaredIn: Text; method: Text; name: Text }
type End = { type: 'end'; key: string; status: TestStatus; durationMs: number; hits: string } & {
  output: Text
  doubt: Text
  isConcurrent: boolean
}
type Outside =
  { type: 'gap'; neighbour: 'before' | 'after'; hits: string } | { type: 'initialiser'; source: string; hits: string }
type JUnitEvent = Start | End | Outside | { type: 'problem'; text: string }

const unitOf = ({ className }: Start): string => (className ?? '').split('$')[0]

function idOf({ className, name, method }: Start): string {
  if (className !== null && method === null && (name === null || name === className)) return className
  return [className, name?.replace(/\(\)(?=$|\[)/, '')].filter(Boolean).join('#')
}

export async function readResults(
  job: Job,
  outcome: Outcome | null,
  project: JavaProject,
  classPath: readonly string[],
): Promise<Collected> {
  const log = new EventLog<JUnitEvent>(job.dir)
  const all = [...log.processes.values()].flat()
  const pathOf = (source: string): string | null => {
    const path = project.sourceOf(source) ?? source.replace(/^\//, '')
    return job.measured(path, /(?:^|\/)src\/test\//.test(path) ? false : undefined)
  }
  const hits = all.flatMap((event) => ('hits' in event ? event.hits : []))
  const table = await ProbeTable.load(job, classPath, hits, pathOf)
  const problems = all.flatMap((event) => (event.type === 'problem' ? event.text : []))
  const facts = new Map<string, Partial<TestResult>>()
  const describe = (start: Start): Omit<TestResult, 'status' | 'coverage'> => {
    const { className, declaredIn, method } = start
    const key = `${className}#${method}`
    if (className && !facts.has(key)) {
      const own = project.describe(declaredIn ?? className, method)
      facts.set(key, { ...own, keep: own.keep ?? project.classMarker(className) })
    }
    return { id: idOf(start), name: idOf(start).replace(/^[^#]*#/, ''), ...facts.get(key) }
  }

  const results: { start: Start; result: TestResult }[] = []
  const outside: { event: Outside; near: Start | undefined }[] = []
  const lastClasses = new Set<string>()
  for (const events of log.processes.values()) {
    const starts = new Map<string, Start>()
    const failures = new Map<string, TestResult>()
    let last: Start | undefined
    let isRunning = false
    let waiting: Outside[] = []
    for (const event of events) {
      if (event.type === 'start') {
        starts.set(event.key, (last = event))
        outside.push(...waiting.map((each) => ({ event: each, near: event })))
        waiting = []
        isRunning = true
      } else if (event.type === 'end') {
        isRunning = false
        const start = starts.get(event.key)!
        const { status, durationMs, output } = event
        const coverage = table.coverageOf(event.hits)
        const attempt = {
          ...describe(start),
          status,
          durationMs,
          coverage,
          output: output ?? '',
          doubt: doubtAbout(event),
        }
        // Surefire can run a failed test again.
        const earlier = failures.get(event.key)
        const result = earlier ? Object.assign(earlier, attempt, { retried: true }) : attempt
        if (!earlier) results.push({ start, result })
        if (status === 'failed') failures.set(event.key, result)
      } else if (event.type !== 'problem') {
        if (last && (event.type === 'gap' ? event.neighbour === 'before' : isRunning))
          outside.push({ event, near: last })
        else waiting.push(event)
      }
    }
    outside.push(...waiting.map((event) => ({ event, near: last })))
    if (last) lastClasses.add(unitOf(last))
  }

  const culprits = log.culprits(outcome) as { start: Start; output: string }[]
  // Told to ignore failures, Maven can exit 0 after a JVM died.
  const isWhole = outcome?.code === 0 && culprits.length === 0 && !outcome.stdout.includes('VM terminated without')
  const done = new Set(results.map(({ start }) => unitOf(start)))
  if (!isWhole) for (const unit of lastClasses) done.delete(unit)
  for (const { start, output } of culprits) {
    results.push({ start, result: { ...describe(start), status: 'failed', coverage: {}, output } })
    done.add(unitOf(start))
    problems.push(`${idOf(start)} ended its JVM or ran out of time, so the rest of its class did not run`)
  }
  // A suite class runs in every job, and an old Surefire runs everything.
  const own = new Set(job.units.map(({ id }) => id))
  const isOwn = (unit: string): boolean =>
    project.testClasses.has(unit)
      ? own.has(unit) && (isWhole || done.has(unit))
      : isWhole && own.has([...project.testClasses.keys()][0])
  const kept = results.filter(({ start }) => isOwn(unitOf(start)))

  const shared = outside.flatMap(({ event, near }): SharedResult[] => {
    if (near && !isOwn(unitOf(near))) return []
    // What a table's arguments run goes with the table, and the rest with the class.
    const isForTable = event.type === 'gap' && event.neighbour === 'after' && near?.name?.endsWith(']')
    const tests = kept
      .filter(({ start }) => start.className === near?.className && (!isForTable || start.method === near.method))
      .map(({ result }) => result.id)
    const coverage = table.coverageOf(event.hits)
    if (event.type === 'gap') return [{ coverage, tests }]
    return [{ coverage, tests: near ? [idOf(near)] : [], loads: pathOf(event.source) ?? undefined }]
  })
  const unfinished = isWhole ? [] : [...own].filter((unit) => !done.has(unit))
  return { tests: kept.map(({ result }) => result), shared, coverable: table.coverable, problems, unfinished }
}

function doubtAbout({ isConcurrent, doubt }: End): Doubt | null {
  if (isConcurrent) return { reason: 'concurrent', detail: "it ran beside another test; turn Surefire's parallel off" }
  return doubt ? { reason: 'unseen-work', detail: doubt } : null
}
