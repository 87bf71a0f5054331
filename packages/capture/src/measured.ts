import { dirname, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { matcher, projectPath, realPath } from '@test-overlap/files'
import { isAsset } from './assets.js'
import type { CaptureSettings } from './settings.js'
import { hasTestsInSource, testFileMatcher } from './test-files.js'

const DEPENDENCY = /(?:^|[\\/])node_modules(?:[\\/]|$)/
const MOCK = /(?:^|\/)__mocks__\//
const TOOL_CONFIG = /(?:^|\/)(?:(?:babel|jest|vite|vitest)\.config|\.babelrc|\.pnp(?:\.loader)?)\.[cm]?[jt]s$/
const OWN_FOLDER = dirname(fileURLToPath(import.meta.url)) + sep

/** Decides which files count as the code under test. */
export class MeasuredFiles {
  readonly isTestFile: (file: string) => boolean
  readonly #root: string
  readonly #isIncluded: (path: string) => boolean
  readonly #isExcluded: (path: string) => boolean
  readonly #includesDependencies: boolean
  readonly #support: Set<string>
  readonly #verdicts = new Map<string, boolean>()

  constructor({ root, include, exclude, supportFiles, testFiles }: CaptureSettings) {
    this.isTestFile = testFileMatcher(testFiles)
    this.#root = root
    this.#isIncluded = include.length > 0 ? matcher(include) : () => true
    this.#isExcluded = exclude.length > 0 ? matcher(exclude) : () => false
    this.#includesDependencies = include.some((pattern) => DEPENDENCY.test(pattern))
    this.#support = new Set(supportFiles.map(realPath))
  }

  /** Whether a script may be the user's own, test files included. It runs for every script, so it reads no file. */
  mayBeOwn(name: string): boolean {
    if (!DEPENDENCY.test(name)) return !name.startsWith('node:')
    let verdict = this.#verdicts.get(name)
    if (verdict === undefined) {
      const path = this.#pathOf(name.startsWith('file:') ? fileURLToPath(name) : name)
      verdict = !DEPENDENCY.test(path) || (this.#includesDependencies && this.#isIncluded(path))
      this.#verdicts.set(name, verdict)
    }
    return verdict
  }

  isOwn(file: string): boolean {
    return this.mayBeOwn(file) && !file.startsWith(OWN_FOLDER)
  }

  isMeasured(file: string): boolean {
    const path = this.#pathOf(file)
    if (!this.isOwn(file) || this.#support.has(file) || MOCK.test(path) || TOOL_CONFIG.test(path)) return false
    return !isAsset(file) && !this.#holdsOnlyTests(file) && this.#isIncluded(path) && !this.#isExcluded(path)
  }

  #holdsOnlyTests(file: string): boolean {
    return this.isTestFile(file) && !hasTestsInSource(file)
  }

  #pathOf(file: string): string {
    return projectPath(this.#root, file)
  }
}
