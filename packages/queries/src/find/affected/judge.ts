import { isRunnerName, toolsOf } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { WHOLE_FILE } from '../places.js'
import { CodeChange, SIDES } from './edits.js'
import { Selection } from './selection.js'
import type { Cause } from './selection.js'
import { trace } from './trace.js'
import type { Change, FileChange } from './types.js'

/** The names that each runner takes for tests, unless it is told otherwise. */
const TEST_FILE_NAMES: [isFor: (tool: string) => boolean, name: RegExp][] = [
  [(tool) => toolsOf(tool).some(isRunnerName), /\.(?:test|spec)\.[cm]?[jt]sx?$/],
  [(tool) => tool === 'pytest', /(?:^|\/)(?:test_[^/]*|[^/]*_test)\.py$/],
  [(tool) => tool === 'junit', /(?:^|\/)src\/test\/.*Tests?\.java$/],
]
const SNAPSHOT = /^(.*\/)?__snapshots__\/([^/]+)\.snap$/
const SUPPORT_FILE = /(?:^|[/._-])(?:tests?|spec|mocks?|conftest|config|setup|d)(?:[/._-]|$)/i

/** Files in one top folder, with one extension, are of a kind. */
const kindOf = (path: string): string => `${/^[^/]*\//.exec(path)?.[0]}${/\.\w+$/.exec(path)?.[0]}`

/** Decides what each changed file is to the run, and so which tests it selects. */
export class Judge {
  readonly selection: Selection
  readonly uncovered = new Map<string, number[]>()
  readonly removedTestFiles = new Set<string>()
  readonly unknown: string[] = []
  readonly ignored: string[] = []
  readonly stale: string[] = []
  readonly judgedBothWays: string[] = []
  readonly changedSources = new Set<string>()
  lineCount = 0
  /** Whether anything changed that a test could run unseen. */
  changesSource = false
  readonly #run: Run
  readonly #change: Change
  readonly #sources: Map<string, number>
  readonly #sourceKinds: Set<string>
  readonly #testFiles: Set<string>

  constructor(run: Run, change: Change) {
    this.selection = new Selection(run)
    this.#run = run
    this.#change = change
    this.#sources = new Map(run.files.map(({ path }, index) => [path, index]))
    this.#sourceKinds = new Set(run.files.map(({ path }) => kindOf(path)))
    this.#testFiles = new Set([
      ...run.testFiles.map(({ path }) => path),
      ...run.tests.flatMap(({ file }) => file ?? []),
    ])
    for (const file of change.files) this.#judge(file)
    this.stale.push(...(change.stale ?? []))
    // What runs a file that has moved on since the run may now run the changed code too.
    this.changesSource ||= change.takesStale === true && this.stale.some((path) => this.#sources.has(path))
    if (this.changesSource) for (const path of this.stale) this.#addStale(path)
  }

  #judge(file: FileChange): void {
    const code = new CodeChange(file)
    this.lineCount += code.lineCount
    const { old: before, new: after } = file.path
    const paths = [...new Set([after, before])].filter((path) => path !== null)
    const isInPlace = before === after && file.edits !== null
    const isInert = isInPlace && code.edits.length === 0
    const sources = paths.filter((path) => this.#sources.has(path))
    const isTestFile = paths.some((path) => this.#testFiles.has(path))
    if (file.saw === 'neither' && (isTestFile || sources.length > 0))
      this.stale.push(sources[0] ?? paths.find((path) => this.#testFiles.has(path))!)

    if (isTestFile || (sources.length === 0 && paths.some((path) => isNamedAsTest(path, this.#run.info.tool)))) {
      if (before !== null && before !== after) this.removedTestFiles.add(before)
      if (!isInert) for (const path of paths) this.#addTestFile(path, path, before === null ? 'is new' : 'changed')
    } else if (sources.length === 0) {
      for (const path of paths) this.#judgeUnknown(path, file, code)
    }
    if (isInert) return
    for (const path of sources) this.#judgeSource(this.#sources.get(path)!, file, code, isInPlace)
  }

  #judgeSource(index: number, file: FileChange, code: CodeChange, isInPlace: boolean): void {
    const { selection } = this
    const { path } = this.#run.files[index]
    const { saw, outline } = file
    this.changesSource = true
    this.#judgeUnseenUse(path, file)
    if (saw === 'either') this.judgedBothWays.push(path)
    const sides = (saw === 'old' || saw === 'new' ? [saw] : SIDES).filter((side) => file.path[side] === path)
    // The lines of a stale record mean nothing, but the change itself still shows whether it is at the top level.
    const coverage = saw === 'neither' ? { isExecutable: () => null, isRun: () => true } : selection.coverageOf(index)
    const traces = sides.map((side) => trace(file, code, side, coverage))
    const reaches = new Set(traces.flatMap((each) => [...each.reaches]))

    const runsChange = running('runs-change', path, `changed lines of ${path}`)
    const runsFile = running('whole-file', path, `${path}, where the change cannot be tied to a statement`)
    for (const reach of saw === 'neither' ? [] : reaches) {
      if (reach !== 'top-level') selection.addLines(index, reach, reach === WHOLE_FILE ? runsFile : runsChange)
    }
    // What loads a new file had to change as well, so only its lines count.
    const isShown = isInPlace || (file.path.old === null && file.edits !== null)
    if (!isShown || reaches.has('top-level')) {
      const isTopLevel = (line: number): boolean =>
        saw !== 'neither' &&
        sides.length > 0 &&
        sides.every((side) => outline[side].regions && !outline[side].regionAt(line))
      selection.addLoaders(index, isTopLevel, isInPlace ? 'changed outside any function' : describeWhole(file))
    }
    const [first, second = first] = traces.map(({ uncovered }) => new Set(uncovered))
    this.#addUncovered(
      file.path.new,
      [...(first ?? [])].filter((line) => second.has(line)),
    )
  }

  #judgeUnseenUse(path: string, file?: FileChange): void {
    const { selection } = this
    this.changedSources.add(path)
    if (this.#change.runOutside?.has(path)) {
      const detail = `the runner's own set-up, such as globalSetup, may run ${path}`
      selection.sweeping.push({ kind: 'shared-code', file: path, detail })
    }
    if (file?.path.old !== path || file.path.new === path) return
    const how = `names ${path}, which ${describeWhole(file)}`
    for (const namer of this.#change.namersOf?.(path) ?? []) {
      if (this.#testFiles.has(namer)) this.#addTestFile(namer, namer, how)
      else selection.addLoaders(this.#sources.get(namer)!, () => true, how)
    }
  }

  #judgeUnknown(path: string, file: FileChange, code: CodeChange): void {
    const [, folder = '', name] = SNAPSHOT.exec(path) ?? []
    const owner = `${folder}${name}`
    if (name && (this.#testFiles.has(owner) || this.#change.files.some((each) => each.path.new === owner)))
      return this.#addTestFile(owner, path, 'changed')

    // In data, unlike code, a blank line can matter.
    const isComments = file.outline.new.regions !== null && file.edits?.length && code.edits.length === 0
    if ((isComments && file.path.old === file.path.new) || this.#change.isIgnored?.(path))
      return void this.ignored.push(path)
    this.unknown.push(path)
    this.changesSource = true
    const detail = `the run does not know ${path}, so any test may depend on it`
    this.selection.sweeping.push({ kind: 'unknown-file', file: path, detail })
    if (path === file.path.new && this.#sourceKinds.has(kindOf(path)) && !SUPPORT_FILE.test(path)) {
      const nothingRan = { isExecutable: () => true, isRun: () => false }
      this.#addUncovered(path, trace(file, code, 'new', nothingRan).uncovered)
    }
  }

  #addTestFile(testFile: string, changed: string, how: string): void {
    const cause: Cause = { kind: 'test-file', file: changed, detail: `${changed} ${how}` }
    const files = new Set([testFile])
    for (const path of files) {
      this.selection.addTestFile(path, cause)
      for (const user of this.#change.usersOf?.(path) ?? []) files.add(user)
    }
  }

  #addStale(path: string): void {
    const cause: Cause = { kind: 'stale', file: path, detail: `the run saw another version of ${path}` }
    this.#judgeUnseenUse(path)
    if (this.#sources.has(path)) this.selection.addLines(this.#sources.get(path)!, WHOLE_FILE, cause)
    if (this.#testFiles.has(path)) this.selection.addTestFile(path, cause)
  }

  #addUncovered(path: string | null, lines: number[]): void {
    if (path !== null && lines.length > 0) this.uncovered.set(path, lines)
  }
}

export function isNamedAsTest(path: string, tool: string): boolean {
  return TEST_FILE_NAMES.some(([isFor, name]) => isFor(tool) && name.test(path))
}

function describeWhole({ path }: FileChange): string {
  if (path.old === null) return 'is new'
  if (path.new === null) return 'was deleted'
  return path.old === path.new ? 'changed in ways that the diff does not show' : 'was renamed'
}

function running(kind: Cause['kind'], file: string, what: string): Cause {
  return { kind, file, detail: `they run ${what}`, detailForOne: `it runs ${what}` }
}
