import { projectPath, readSource, realPath } from '@test-overlap/files'
import { isAsset } from '../assets.js'
import { NO_BLOCKS } from '../blocks/script-table.js'
import type { ScriptTable } from '../blocks/script-table.js'
import { TableStore } from '../blocks/table-store.js'
import type { FileCapture } from '../file-capture.js'
import { MeasuredFiles } from '../measured.js'
import { fileBehind, scriptPathOf } from '../project-files.js'
import { IstanbulProvider } from '../providers/istanbul.js'
import { profiler } from '../providers/profiler.js'
import type { Provider } from '../providers/provider.js'
import { V8Provider } from '../providers/v8.js'
import { readLeftOut } from '../left-out.js'
import type { LeavesOut } from '../left-out.js'
import type { CaptureSettings } from '../settings.js'
import { observeCompilation } from './compile-hooks.js'
import type { CompileObserver, Followed } from './compile-hooks.js'
import { FileSession } from './file-session.js'
import { observeOutsideWork } from './outside-work.js'
import { keepRealDisk } from './real-disk.js'
import { observeRequests } from './requests.js'
import { observeTimers } from './timers.js'

export type { FileCapture } from '../file-capture.js'
export type { LeavesOut }
export { UniqueIds } from '../unique-ids.js'
export { observeTimers } from './timers.js'
export type { CaptureSettings } from '../settings.js'
export type { FileSession, TestEvents } from './file-session.js'
export type { TestBody } from './start/fingerprint.js'
export type { Closures, Watcher } from './start/watcher.js'

export interface RunnerTraits {
  /** Whether tests can load the user's code through Node's own `require`. */
  nativeRequire: boolean
  /** Whether the runner started V8's coverage for itself before capture was loaded. */
  hasStartedCoverage: boolean
}

export interface RunningFile {
  path: string
  settings: CaptureSettings
  /** The global object that its tests see. */
  global: object
  /** The text of a script's source map, where the runner keeps that apart from the code. */
  mapOf(name: string): string | null | undefined
}

/** What becomes of a test file's modules. A runner that checks for leaks needs them freed at once. */
export type ModulesFate = 'kept' | 'discarded' | 'checked-for-leaks'

interface Project {
  settings: CaptureSettings
  measured: MeasuredFiles
  tables: TableStore
}

/** Capture in one thread, which runs one test file at a time. */
export class WorkerCapture {
  readonly #provider: Provider
  readonly #projects = new Map<string, Project>()
  readonly #compiled = new Set<string>()
  readonly #onRealDisk = keepRealDisk()
  #project: Project
  #file: RunningFile | null = null
  #session: FileSession | null = null

  constructor(settings: CaptureSettings, traits: RunnerTraits) {
    this.#project = this.#projectOf(settings)
    const mayBeOwn = (name: string): boolean => this.#project.measured.mayBeOwn(name)
    this.#provider =
      settings.provider === 'v8'
        ? new V8Provider({ mayBeOwn, identify: (file, length) => this.#identify(file, length) })
        : new IstanbulProvider(mayBeOwn)
    profiler.shield = this.#onRealDisk
    profiler.share(traits.hasStartedCoverage)
    const follow: CompileObserver = (name, ...script) =>
      mayBeOwn(name) ? this.#onRealDisk(() => this.#follow(name, ...script)) : null
    observeCompilation((...script) => this.#session?.guard(() => follow(...script)) ?? null, traits)
    observeRequests()
    observeOutsideWork((work) => this.#session?.noteOutsideWork(work))
  }

  startFile(file: RunningFile): FileSession {
    this.#onRealDisk(() => {
      this.#project = this.#projectOf(file.settings)
      this.#file = { ...file, path: realPath(file.path) }
    })
    const { measured, tables } = this.#project
    const session = new FileSession(file.settings.provider, this.#provider, (name) => measured.mayBeOwn(name))
    this.#session = session
    session.guard(() => {
      this.#provider.serve(file.global)
      observeTimers(file.global, (callback, timer) => this.#session?.timers.adopt(callback, timer) ?? callback)
      if (file.path)
        session.watch(
          this.#onRealDisk(() => tables.watchesOf(this.#file!.path)),
          file.global,
        )
    })
    return session
  }

  leftOutOf(testFile: string): LeavesOut | null {
    return this.#onRealDisk(() => readLeftOut(this.#project.settings.leftOutDir, testFile))
  }

  /** Tells of modules that the runner left to Node's ES module loader, where no counter can be added. */
  noteNativeImports(listNames: () => string[]): void {
    const { settings, measured } = this.#project
    const session = this.#session
    if (settings.provider !== 'istanbul' || !session) return
    const note = (): void => {
      for (const name of listNames()) {
        const file = measured.mayBeOwn(name) ? fileBehind(name) : null
        if (file === null || !measured.isMeasured(file) || this.#compiled.has(file)) continue
        session.doubtAll(`Node itself loaded ${projectPath(settings.root, file)}, so it has no counters`)
      }
    }
    session.guard(() => this.#onRealDisk(note))
  }

  finishFile(modules: ModulesFate): FileCapture | undefined {
    const capture = this.#session?.finish()
    this.#session = null
    this.#file = null
    if (modules !== 'kept') this.#provider.release(modules === 'checked-for-leaks')
    return capture
  }

  #projectOf(settings: CaptureSettings): Project {
    const key = JSON.stringify(settings)
    if (!this.#projects.has(key)) {
      const measured = new MeasuredFiles(settings)
      this.#projects.set(key, { settings, measured, tables: new TableStore(settings, measured) })
    }
    return this.#projects.get(key)!
  }

  #follow(name: string, source: string, start: number, end: number): Followed | null {
    const { measured, tables } = this.#project
    const file = scriptPathOf(name)
    if (file === null || !measured.isOwn(file)) return null
    this.#compiled.add(file)
    const script = { file, code: source.slice(start, end), map: () => this.#file!.mapOf(name) }
    const { key, table } = isAsset(name) ? { key: '', table: NO_BLOCKS } : tables.tableOf(script, this.#file!.path)
    return {
      source: this.#provider.prepare({ file, source, start, end, key, table }),
      evaluating: () => this.#session?.startLoad(file, table) ?? (() => {}),
    }
  }

  #identify(file: string, length: number): ScriptTable | string | null {
    const { settings, measured, tables } = this.#project
    if (!measured.isMeasured(file) || file === this.#file?.path) return null
    const code = readSource(file)
    if (code === null) return null
    if (code.length === length) return tables.tableOf({ file, code }, null).table
    return `${projectPath(settings.root, file)} was loaded before capture began or by another loader`
  }
}

let capture: WorkerCapture | undefined

/** The hooks are set once in a thread, and are idle between test files. */
export function captureInThisThread(settings: CaptureSettings, traits: RunnerTraits): WorkerCapture {
  return (capture ??= new WorkerCapture(settings, traits))
}
