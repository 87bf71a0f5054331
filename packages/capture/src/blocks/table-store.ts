import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Watch } from '@test-overlap/behaviour'
import { cacheKey, hashOfSource, projectPath, readCached, readSource, writeCached } from '@test-overlap/files'
import type { MeasuredFiles } from '../measured.js'
import type { CaptureSettings } from '../settings.js'
import { hasTestsInSource } from '../test-files.js'
import type * as Builder from './build-table.js'
import { MAP_COMMENT } from './map-comment.js'
import type { ScriptTable } from './script-table.js'

/** Builds each script's table once: every worker and every later run reads it from disk. */
export class TableStore {
  readonly #settings: CaptureSettings
  readonly #measured: MeasuredFiles
  readonly #salt: string
  readonly #loaded = new Map<string, ScriptTable>()

  constructor(settings: CaptureSettings, measured: MeasuredFiles) {
    this.#settings = settings
    this.#measured = measured
    const support = settings.supportFiles.map((file) => projectPath(settings.root, file))
    this.#salt = JSON.stringify([settings.provider, settings.include, settings.exclude, support, settings.testFiles])
  }

  /** `testFile` is never measured, whatever its name, unless its tests sit beside the code that they test. */
  tableOf(script: Builder.Script, testFile: string | null): { key: string; table: ScriptTable } {
    const { root, provider, cacheDir } = this.#settings
    const isTest = script.file === testFile && !hasTestsInSource(testFile)
    const key = cacheKey(this.#salt, projectPath(root, script.file), String(isTest), ...fingerprintOf(script.code))
    let table = this.#loaded.get(key) ?? readCached<ScriptTable>(cacheDir, key)
    if (!table?.sources.every(({ path, hash }) => hashOfSource(readSource(join(root, path)) ?? '') === hash)) {
      table = builder().buildTable(script, {
        root,
        provider,
        isTest,
        isMeasured: (file) => this.#measured.isMeasured(file),
      })
      writeCached(cacheDir, key, table)
    }
    this.#loaded.set(key, table)
    return { key, table }
  }

  /** What is to be observed of a test file's tests. It takes the same parser as a table, and so the same cache. */
  watchesOf(testFile: string): Watch[] {
    const { root, cacheDir } = this.#settings
    const [text, path] = [readSource(testFile) ?? '', projectPath(root, testFile)]
    const key = cacheKey('watches', path, text)
    let watches = readCached<Watch[]>(cacheDir, key)
    if (!watches) writeCached(cacheDir, key, (watches = builder().watchesOf(text, path)))
    return watches
  }
}

/** An inline map is most of a script's text, and follows from the code and the sources, which are checked apart. */
function fingerprintOf(code: string): string[] {
  const map = code.indexOf(`\n${MAP_COMMENT}data:`)
  const lineEnd = code.indexOf('\n', map + 1)
  return map < 0 ? [code] : [code.slice(0, map), String(code.length), lineEnd < 0 ? '' : code.slice(lineEnd)]
}

/** The builder and its libraries are an entry of their own, which a worker with a warm cache never loads. */
function builder(): typeof Builder {
  return createRequire(import.meta.url)(fileURLToPath(new URL('build-table.js', import.meta.url)))
}
