import type { TestFilePatterns } from './test-files.js'

export const PROVIDERS = ['v8', 'istanbul'] as const
export type ProviderName = (typeof PROVIDERS)[number]

/** What a worker needs to know. It is plain data. */
export interface CaptureSettings {
  /** The real path of the project's root. */
  root: string
  cacheDir: string
  provider: ProviderName
  include: string[]
  exclude: string[]
  /** Absolute paths of the runner's own helpers: setup files, environments, transformers. */
  supportFiles: string[]
  testFiles: TestFilePatterns
  /** Where `writeLeftOut` has listed tests to skip. */
  leftOutDir?: string
}
