import type { Doubt, Lines, Script, TestStatus } from '@test-overlap/core'

type Awaitable<Value> = Value | Promise<Value>

/** A line, such as `12`, or one way out of it, such as `'12:0'`. The second number only tells the ways apart. */
export type Place = number | string

/** By path from `DriverContext.measured`: the places that ran, or how often each did. */
export type Coverage = Record<string, readonly Place[] | Record<Place, number>>

/** The least that a driver can run: one test, or a group whose tests are known only once it ran, such as a class. */
export interface Unit {
  id: string
  /** It must not run beside another. */
  serial?: boolean
  /** Units with the same group go to the same shard. */
  group?: string
}

export interface TestResult {
  id: string
  status: TestStatus
  coverage: Coverage
  name?: string
  /** The file that declares the test, from the root. */
  file?: string | null
  line?: number | null
  /** Tests with equal values are rows of one table. */
  declaration?: string | null
  durationMs?: number | null
  assertions?: number | null
  retried?: boolean
  /** Sets the test aside, and says why. */
  doubt?: Doubt | null
  /** The reason in its keep comment. */
  keep?: string | null
  /** Equal for tests whose bodies are the same text. */
  bodyHash?: string | null
  /** The evidence for copies. Without it on any test, the run cannot tell them. */
  script?: Script | null
  /** What it printed as it failed. */
  output?: string
}

/** Code that ran for no single test. */
export interface SharedResult {
  coverage: Coverage
  /** It stops running once all of these tests are gone. With none, it always runs. */
  tests?: string[]
  /** It is the loading of this file, so it also runs for every test that covers the file. */
  loads?: string
}

export interface Collected {
  tests: TestResult[]
  shared?: SharedResult[]
  /** Every line that a test could cover. */
  coverable?: Lines
  /** Ids of the units that a batch did not reach or complete. They are run again. */
  unfinished?: string[]
  /** Why data is missing for tests that ran. An active gate fails on any of these. */
  problems?: string[]
  /** What failed outside any test that was seen. Each is a problem too, and makes the command exit 1. */
  failures?: string[]
  /** Only where each test holds just its exclusive lines: the tests that can go together. */
  removable?: string[]
}

export interface CommandOptions {
  /** Default: the folder that test-overlap was started in. */
  cwd?: string
  /** Changes to the environment. Undefined removes a variable. */
  env?: Record<string, string | undefined>
  /** Return all of standard output, and not only its end. */
  wholeOutput?: boolean
  /** Gets each line of standard output, once the command has ended. */
  onLine?: (line: string) => void
  /** Apply the time limit of one test. Default: true for `Job.exec`, else false. */
  timed?: boolean
  /** For a command that runs many tests: names the running one, or null. The limit starts again when this changes. */
  runningTest?: (stdout: () => string) => string | null
}

export interface Outcome {
  /** Null when a signal ended it. */
  code: number | null
  signal: string | null
  timedOut: boolean
  durationMs: number
  stdout: string
  stderr: string
}

/** What to tell the user when a command that must succeed does not. */
export interface Failure {
  message: string
  hint: string
}

export interface DriverContext {
  /** The project's folder. Paths in results are relative to it. */
  root: string
  /** What followed `--` on the command line. */
  args: readonly string[]
  jobs: number
  isShard: boolean
  /** An empty folder that is removed at the end. */
  workDir: string
  /** A folder that outlives the run, for tools that are slow to fetch or build. */
  toolsDir: string
  /** Runs a program with the user's environment and launcher, never through a shell. */
  exec(command: readonly string[], options?: CommandOptions): Promise<Outcome>
  /** Like `exec`, but unless the program exits 0, it shows its output and stops the run. */
  execOrStop(command: readonly string[], failure: Failure, options?: CommandOptions): Promise<Outcome>
  /** Shows the end of a command's output, and returns the error to throw. */
  failure(outcome: Outcome, failure: Failure): Error
  /** The path from the root, or null where `include` and `exclude` leave the file out. Without them, `byDefault`. */
  measured(file: string, byDefault?: boolean): string | null
  /** Says what is happening now, on standard error. */
  status(text: string): void
  /** Adds a sentence to the report. */
  note(text: string): void
  /** Says why some of the suite's tests did not run. */
  partial(reason: string): void
  /** In `finish`: computes a JSON value, unless an interrupted run already did. */
  remember<Value>(key: string, compute: () => Promise<Value>): Promise<Value>
}

/** One start of the user's tests. */
export interface Job<U extends Unit = Unit> extends DriverContext {
  /** One, unless the driver has `batch`. */
  units: readonly U[]
  /** A folder of this job's own. */
  dir: string
  /** Says how many units of a batch are done. */
  advance(done: number): void
}

export interface Step {
  name: string
  /** Names of the steps that must succeed first. */
  needs?: readonly string[]
  run(context: DriverContext): Awaitable<unknown>
  /** Runs at the end if the step started, whatever happened since. */
  cleanUp?(context: DriverContext): Awaitable<unknown>
}

/** How to get per-test coverage from one kind of suite. The members are in the order in which they are called. */
export interface Driver<U extends Unit = Unit> {
  name: string
  /** Where the coverage comes from, such as `gcov`. */
  provider?: string
  /** Whether the coverage tells branches apart. Default: whether any was seen. */
  hasBranches?: boolean
  /** Its jobs cannot disturb each other's coverage, so by default there is one for each core. */
  isParallel?: boolean
  /** What progress calls the units. Default: `tests`. */
  unitName?: string
  /** Throws if a tool is missing. */
  check?(context: DriverContext): Awaitable<unknown>
  prepare?: Step['run'] | readonly Step[]
  list(context: DriverContext): Awaitable<readonly U[]>
  /** The files and settings that decide the results. An interrupted run resumes only if none has changed. */
  inputs?(context: DriverContext): Awaitable<{ files: readonly string[]; settings?: unknown }>
  /** Groups the units that share a job. Default: each has its own. */
  batch?(units: readonly U[], context: DriverContext): U[][]
  run(job: Job<U>): Awaitable<Outcome | null>
  /** `outcome` is what `run` returned, or null for what an interrupted batch left in `job.dir`. */
  collect(job: Job<U>, outcome: Outcome | null): Awaitable<Collected>
  /** Sees all the results together, and may change them. */
  finish?(results: Collected, context: DriverContext): Awaitable<unknown>
  /** Always runs: after success, an error or Ctrl-C. */
  cleanUp?(context: DriverContext): Awaitable<unknown>
}
