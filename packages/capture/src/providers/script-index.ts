import { scriptPathOf } from '../project-files.js'
import type { ScriptCoverage } from './profiler.js'

/**
 * Ties V8's script ids to what we knew when each script was compiled. One file can be compiled several times, with
 * different wrappers and maps, so the URL is not enough: the length of the text decides.
 */
export class ScriptIndex<Entry> {
  readonly #compiled = new Map<string, Entry[]>()
  readonly #byId = new Map<string, Entry | null>()

  add(file: string, length: number, entry: Entry): void {
    const key = `${length}:${file}`
    this.#compiled.set(key, [...(this.#compiled.get(key) ?? []), entry])
  }

  /** `identify` is asked once about a script whose compilation we did not see. */
  find(
    script: ScriptCoverage,
    mayBeOwn: (url: string) => boolean,
    identify?: (file: string, length: number) => Entry | null,
  ): Entry | null {
    let entry = this.#byId.get(script.scriptId)
    if (entry === undefined) {
      const file = mayBeOwn(script.url) ? scriptPathOf(script.url) : null
      const whole = script.functions[0]?.ranges[0]
      const length = whole?.startOffset === 0 ? whole.endOffset : -1
      const waiting = this.#compiled.get(`${length}:${file}`)
      entry =
        (waiting && (waiting.length > 1 ? waiting.shift() : waiting[0])) ??
        (file === null ? null : (identify?.(file, length) ?? null))
      this.#byId.set(script.scriptId, entry)
    }
    return entry
  }

  clear(): void {
    this.#compiled.clear()
    this.#byId.clear()
  }
}
