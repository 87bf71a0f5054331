import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/** Which argument of each function names the path that it writes. */
const TARGETS = {
  writeFile: 0,
  appendFile: 0,
  mkdir: 0,
  open: 0,
  createWriteStream: 0,
  copyFile: 1,
  cp: 1,
  rename: 1,
  symlink: 1,
  link: 1,
}
const { existsSync } = fs

let onWrite: ((path: string) => void) | null = null
let isInstalled = false

/** Finds a file that the code under test writes in every run of a test, and that is still there from the last. */
export class DiskWatch {
  /** The first such file. A mutant that does not write it would seem to survive, even on a fresh load. */
  leftover: string | null = null
  readonly #isTestsOwn: (stack: string) => boolean
  #earlier = new Set<string>()
  #written = new Set<string>()

  /** Call before any of the project's code loads, since that may keep the functions that it imports. */
  static install(): void {
    if (isInstalled) return
    isInstalled = true
    for (const [name, index] of Object.entries(TARGETS)) {
      const places: [object, string][] = [
        [fs, name],
        [fs, `${name}Sync`],
        [fs.promises, name],
      ]
      for (const [holder, key] of places) {
        const original = Reflect.get(holder, key)
        if (typeof original !== 'function') continue
        const apply = (target: () => unknown, self: unknown, args: unknown[]): unknown => {
          const path = onWrite && (name !== 'open' || isForWriting(args[1])) ? pathOf(args[index]) : null
          if (path !== null) onWrite!(path)
          return Reflect.apply(target, self, args)
        }
        Reflect.set(holder, key, new Proxy(original, { apply }))
      }
    }
    syncBuiltinESMExports()
  }

  /** `isTestsOwn` tells, from a stack, a write that no mutant could leave out. */
  constructor(isTestsOwn: (stack: string) => boolean) {
    this.#isTestsOwn = isTestsOwn
  }

  startRun(): void {
    this.#earlier = this.#written
    this.#written = new Set()
    onWrite = (path) => {
      const isLeftover = this.#earlier.has(path) && !this.#written.has(path) && existsSync(path)
      this.#written.add(path)
      if (isLeftover && !this.#isTestsOwn(deepStack())) this.leftover ??= path
    }
  }

  stop(): void {
    onWrite = null
  }
}

function isForWriting(flags: unknown): boolean {
  return typeof flags === 'number'
    ? (flags & (fs.constants.O_WRONLY | fs.constants.O_RDWR)) !== 0
    : /[wa+]/.test(typeof flags === 'string' ? flags : '')
}

function pathOf(target: unknown): string | null {
  if (typeof target === 'string' || Buffer.isBuffer(target)) return resolve(String(target))
  const href = (target as URL | undefined)?.href
  return href?.startsWith('file:') ? fileURLToPath(href) : null
}

function deepStack(): string {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = 50
  const { stack = '' } = new Error()
  Error.stackTraceLimit = stackTraceLimit
  return stack.replaceAll('\\', '/')
}
