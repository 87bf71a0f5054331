import { isAsset } from '../assets.js'
import { withCounters } from '../blocks/instrument.js'
import type { ScriptTable } from '../blocks/script-table.js'
import { TableStore } from '../blocks/table-store.js'
import type { FileCapture } from '../file-capture.js'
import { MeasuredFiles } from '../measured.js'
import { scriptPathOf } from '../project-files.js'
import type { Snapshot } from '../providers/provider.js'
import type { CaptureSettings } from '../settings.js'
import { Recorder } from '../worker/recorder.js'
import { summarize } from '../worker/summarize.js'
import { PAGE_COUNTERS, PAGE_LOADS } from './protocol.js'
import type { PageLog } from './protocol.js'

/** The Node side of capture in a browser, or in another runtime that Vite serves. It adds counters to the modules served, and reads what the page logged. */
export class BrowserCapture {
  readonly #measured: MeasuredFiles
  readonly #store: TableStore
  readonly #scripts = new Map<string, { file: string; table: ScriptTable }>()

  constructor(settings: CaptureSettings) {
    this.#measured = new MeasuredFiles(settings)
    this.#store = new TableStore(settings, this.#measured)
  }

  /** Keeps every line where it is, so the module's source map still serves. */
  instrument(id: string, code: string, map: object | null | undefined): string {
    const file = this.#measured.mayBeOwn(id) && !isAsset(id) ? scriptPathOf(id) : null
    if (file === null || !this.#measured.isOwn(file)) return code
    // Any script of the project's may be a bundle with measured code in it.
    const testFile = this.#measured.isTestFile(file) ? file : null
    const { key, table } = this.#store.tableOf({ file, code, map: () => map && JSON.stringify(map) }, testFile)
    if (!table.instrumented) return code
    this.#scripts.set(key, { file, table })
    const fetch = `(globalThis.${PAGE_COUNTERS}??={})["${key}"]??=new Uint32Array(${table.probes.length})`
    const announce = (isDone: boolean): string => `globalThis.${PAGE_LOADS}?.("${key}",${isDone});`
    return `${announce(false)}${withCounters(code, table.instrumented, fetch)}\n${announce(true)}`
  }

  replay(log: PageLog): FileCapture {
    const pending = new Map<string, Snapshot['scripts'][number]>()
    const recorder = new Recorder(() => {
      const scripts = [...pending.values()]
      pending.clear()
      return { scripts, blindSpots: [] }
    })
    const loading = new Map<string, () => void>()

    for (const { ran, event } of log) {
      for (const [key, changes] of Object.entries(ran)) {
        const { table } = this.#scripts.get(key)!
        if (!pending.has(key)) pending.set(key, { table, counts: new Uint32Array(table.probes.length) })
        for (let at = 0; at < changes.length; at += 2) pending.get(key)!.counts[changes[at]] += changes[at + 1]
      }
      if (event[0] === 'startShared') {
        recorder.startShared(event[1])
        continue
      }
      const [name, key] = event
      if (name === 'startLoad')
        loading.set(key, recorder.startLoad(this.#scripts.get(key)!.file, this.#scripts.get(key)!.table))
      else if (name === 'endLoad') loading.get(key)?.()
      else if (name === 'endFile') recorder.flush()
      else recorder[name](key)
    }
    return { provider: 'istanbul', ...summarize(recorder), problems: [] }
  }
}
