import { count, OverlapError } from '@test-overlap/core'
import type { Lines } from '@test-overlap/core'
import type { Collected, Driver, DriverContext, Job, Outcome, Unit } from '../contract.js'
import { describeEnding } from './launcher.js'
import type { Progress } from './progress.js'
import { checkCollected } from './validate.js'
import { remove } from './workspace.js'
import type { Saved, Workspace } from './workspace.js'

const FAILURES_SHOWN = 5

/** Runs units until each has a result, starting from what an interrupted run left. */
export class Schedule<U extends Unit> {
  readonly #driver: Driver<U>
  readonly #context: DriverContext
  readonly #workspace: Workspace
  readonly #progress: Progress
  readonly #saved: Saved[] = []
  readonly #done = new Set<string>()
  readonly #doneInBatches = new Map<Job<U>, number>()
  #showCount: (done: number) => void = () => {}

  constructor(driver: Driver<U>, context: DriverContext, workspace: Workspace, progress: Progress) {
    this.#driver = driver
    this.#context = context
    this.#workspace = workspace
    this.#progress = progress
  }

  async run(units: readonly U[], onError: (error: unknown) => void): Promise<Collected> {
    await this.#resume(units)
    const noun = this.#driver.unitName ?? 'tests'
    if (this.#done.size > 0) this.#progress.say(`Resuming: ${this.#done.size} of ${units.length} ${noun} are done.`)
    this.#showCount = this.#progress.counter(noun, units.length, this.#done.size)

    const { jobs } = this.#context
    const left = (): U[] => units.filter(({ id }) => !this.#done.has(id))
    const parallel = left().filter(({ serial }) => !serial)
    // Two tests may want one port or file, so one that fails beside others gets another turn alone.
    const mayClash = jobs > 1 && parallel.length > 1 && !this.#driver.batch
    await inParallel(this.#batches(parallel), jobs, (batch) => this.#runJob(batch, mayClash), onError)
    await inParallel(this.#batches(left()), 1, (batch) => this.#runJob(batch, false), onError)
    return this.#together(units)
  }

  #batches(units: U[]): U[][] {
    const batches = this.#driver.batch?.(units, this.#context) ?? units.map((unit) => [unit])
    return batches.filter((batch) => batch.length > 0)
  }

  async #resume(units: readonly U[]): Promise<void> {
    for (const saved of this.#workspace.results()) this.#add(saved)
    for (const left of this.#workspace.leftJobs()) {
      const ids = new Set(left.units)
      const own = units.filter(({ id }) => ids.has(id))
      if (this.#driver.batch && own.length > 0 && !own.some(({ id }) => this.#done.has(id))) {
        const job = this.#job(own, left.dir)
        this.#save(job, await this.#collect(job, null))
      }
      remove(left.dir)
    }
  }

  async #runJob(units: U[], mayClash: boolean): Promise<void> {
    const job = this.#job(units, this.#workspace.newJob(units.map(({ id }) => id)))
    const outcome = (await this.#driver.run(job)) ?? null
    const collected = await this.#collect(job, outcome)
    this.#doneInBatches.delete(job)
    const isRetried = mayClash && !outcome?.timedOut && collected.tests.some(({ status }) => status === 'failed')
    if (!isRetried) this.#save(job, collected)
    remove(job.dir)
    this.#count()

    const left = units.filter(({ id }) => !this.#done.has(id))
    if (isRetried || left.length === 0) return
    if (left.length < units.length) return this.#runJob(left, false)
    const failure = {
      message: `${this.#driver.name} ${outcome ? describeEnding(outcome) : 'ended'} with no result for ${units[0].id}.`,
      hint: 'Check that the tests run without test-overlap.',
    }
    throw outcome ? job.failure(outcome, failure) : new OverlapError(failure.message, failure)
  }

  async #collect(job: Job<U>, outcome: Outcome | null): Promise<Collected> {
    return checkCollected(await this.#driver.collect(job, outcome), this.#driver.name)
  }

  #job(units: U[], dir: string): Job<U> {
    const job: Job<U> = {
      ...this.#context,
      units,
      dir,
      exec: (command, options) => this.#context.exec(command, { timed: true, ...options }),
      advance: (done) => {
        this.#doneInBatches.set(job, done)
        this.#count()
      },
    }
    return job
  }

  #count(): void {
    this.#showCount([...this.#doneInBatches.values()].reduce((sum, done) => sum + done, this.#done.size))
  }

  #save(job: Job<U>, collected: Collected): void {
    const unfinished = new Set(collected.unfinished)
    const units = job.units.map(({ id }) => id).filter((id) => !unfinished.has(id))
    if (units.length > 0) this.#add(this.#workspace.save({ ...collected, units }))
  }

  #add(saved: Saved): void {
    this.#saved.push(saved)
    for (const id of saved.units) this.#done.add(id)
  }

  /** In the order of the list, whichever job ended first. */
  #together(units: readonly U[]): Collected {
    const order = new Map(units.map(({ id }, index) => [id, index]))
    const parts = this.#saved.sort((a, b) => order.get(a.units[0])! - order.get(b.units[0])!)
    return {
      tests: parts.flatMap(({ tests }) => tests),
      shared: parts.flatMap(({ shared }) => shared ?? []),
      coverable: joinLines(parts.map(({ coverable }) => coverable ?? {})),
      problems: parts.flatMap(({ problems }) => problems ?? []),
      failures: parts.flatMap(({ failures }) => failures ?? []),
    }
  }
}

function joinLines(parts: readonly Lines[]): Lines {
  const all: Lines = {}
  for (const [path, lines] of parts.flatMap(Object.entries)) all[path] = [...new Set([...(all[path] ?? []), ...lines])]
  return all
}

export function showFailures({ tests }: Collected, progress: Progress): void {
  const failed = tests.filter(({ status }) => status === 'failed')
  for (const { id, output } of failed.slice(0, FAILURES_SHOWN)) {
    progress.say(`Failed: ${id}`)
    progress.quote(output ?? '')
  }
  if (failed.length > FAILURES_SHOWN) progress.say(`${count(failed.length - FAILURES_SHOWN, 'more test')} failed.`)
}

/** Settles only once every worker has stopped, so that clean-up never runs beside one. */
async function inParallel<Item>(
  items: readonly Item[],
  workers: number,
  work: (item: Item) => Promise<void>,
  onError: (error: unknown) => void,
): Promise<void> {
  const errors: unknown[] = []
  let next = 0
  const worker = async (): Promise<void> => {
    try {
      while (next < items.length && errors.length === 0) await work(items[next++])
    } catch (error) {
      errors.push(error)
      onError(error)
    }
  }
  await Promise.all(Array.from({ length: Math.min(workers, items.length) }, worker))
  if (errors.length > 0) throw errors[0]
}
