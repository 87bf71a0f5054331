import { chmodSync, existsSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import { realPath, writeAtomically } from '@test-overlap/files'
import { prepareOutputFolder } from '@test-overlap/formats'
import { applyPatch, structuredPatch } from 'diff'
import type { FileEdit } from '../file-edit.js'

/** What putting one file back came to. `merged` and `changed` mean that someone else saved it after the edit. */
export interface Restoration {
  file: string
  /** `merged` has both their change and the old code. `changed` is left as they saved it. */
  outcome: 'restored' | 'merged' | 'changed'
  /** A copy of the file from before the edit. */
  original: string
}

interface Entry {
  /** From the journal's folder. */
  file: string
  mode: number
  before: string
  after: string | null
  original: string
}

interface Record {
  pid: number
  entries: Entry[]
}

const JOURNAL = 'unfinished-edit'
const ORIGINALS = 'originals'
const HEARTBEAT_MS = 2000
/** A process id can be reused, so a journal that has not been touched for this long is taken as abandoned. */
const ABANDONED_MS = 60_000

/** Records edits before any file changes, so that they can be undone by this process or, if it dies, by the next. */
export class EditJournal {
  readonly #folder: string
  readonly #entries = new Map<FileEdit, Entry>()
  readonly #applied = new Set<FileEdit>()
  readonly #heartbeat: NodeJS.Timeout

  constructor(folder: string, root: string, edits: readonly FileEdit[]) {
    prepareOutputFolder(folder)
    this.#folder = realPath(folder)
    const path = join(folder, JOURNAL)
    if (existsSync(path)) {
      throw new OverlapError('Another test-overlap command is editing this project.', {
        hint: `Wait for it to end. If there is none, delete ${path}.`,
      })
    }
    rmSync(join(folder, ORIGINALS), { recursive: true, force: true })
    for (const edit of edits) {
      const file = realPath(join(root, edit.path))
      const original = join(ORIGINALS, `${edit.path.replaceAll('../', '')}.orig`)
      writeAtomically(join(folder, original), edit.before)
      const mode = statSync(file, { throwIfNoEntry: false })?.mode ?? 0o644
      this.#entries.set(edit, {
        file: relative(this.#folder, file),
        mode,
        before: edit.before,
        after: edit.after,
        original,
      })
    }
    this.#save()
    this.#heartbeat = setInterval(
      () => existsSync(path) && utimesSync(path, new Date(), new Date()),
      HEARTBEAT_MS,
    ).unref()
  }

  /** False, with nothing written, when the file is not as it was when the edit was planned. */
  apply(edit: FileEdit): boolean {
    if (this.#applied.has(edit)) return true
    const { file, mode, before, after } = this.#entries.get(edit)!
    if (textOf(resolve(this.#folder, file)) !== before) return false
    this.#applied.add(edit)
    this.#save()
    put(resolve(this.#folder, file), after, mode)
    return true
  }

  /** Null for an edit that is not in place. */
  restore(edit: FileEdit): Restoration | null {
    if (!this.#applied.has(edit)) return null
    const restoration = restore(this.#folder, this.#entries.get(edit)!)
    this.#applied.delete(edit)
    this.#save()
    return restoration
  }

  /** Makes the edits that are in place final. The copies of the originals stay until the next edit. */
  close(): void {
    clearInterval(this.#heartbeat)
    rmSync(join(this.#folder, JOURNAL), { force: true })
  }

  #save(): void {
    const record: Record = { pid: process.pid, entries: [...this.#applied].map((edit) => this.#entries.get(edit)!) }
    writeAtomically(join(this.#folder, JOURNAL), JSON.stringify(record))
  }
}

/** Undoes the edits of a process that died before it could check them. `folder` is where its journal would be. */
export function restoreUnfinishedEdit(folder: string): Restoration[] {
  const path = join(folder, JOURNAL)
  if (!existsSync(path)) return []
  const { pid, entries } = readRecord(path)
  if (isRunning(pid) && Date.now() - statSync(path).mtimeMs < ABANDONED_MS) return []
  const restorations = entries.map((entry) => restore(realPath(folder), entry))
  rmSync(path)
  return restorations
}

function readRecord(path: string): Record {
  try {
    const record: Record = JSON.parse(readFileSync(path, 'utf8'))
    if (record.entries.every(({ file, before }) => typeof file === 'string' && typeof before === 'string'))
      return record
  } catch {
    // It gets the same error as one of the wrong shape.
  }
  throw new OverlapError(`An edit was interrupted, and its record ${path} cannot be read.`, {
    hint: `Compare your tests with the copies in ${join(dirname(path), ORIGINALS)}, then delete the record.`,
  })
}

function restore(folder: string, { before, after, mode, ...entry }: Entry): Restoration {
  const [file, original] = [resolve(folder, entry.file), resolve(folder, entry.original)]
  const now = textOf(file)
  if (now === after) put(file, before, mode)
  if (now === after || now === before) return { file, original, outcome: 'restored' }
  const merged = now !== null && after !== null && withEditUndone(now, before, after)
  if (merged) put(file, merged, mode)
  return { file, original, outcome: merged ? 'merged' : 'changed' }
}

/** Takes an edit out of a text that has had another change since. False if that cannot be done for sure. */
function withEditUndone(now: string, before: string, after: string): string | false {
  const distanceTo = (text: string): number =>
    structuredPatch('', '', text, now, '', '', { context: 0 }).hunks.flatMap(({ lines }) => lines).length
  // An editor that had the old text open has saved it back, so there is nothing to undo.
  if (distanceTo(before) <= distanceTo(after) || now.includes('\uFFFD')) return false
  return applyPatch(now, structuredPatch('', '', after, before, '', '', { context: 2 }))
}

function textOf(file: string): string | null {
  return existsSync(file) ? readFileSync(file, 'utf8') : null
}

function put(file: string, text: string | null, mode: number): void {
  if (text === null) return rmSync(file)
  writeAtomically(file, text)
  chmodSync(file, mode)
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}
