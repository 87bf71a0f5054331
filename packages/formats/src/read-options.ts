import type { Lines, OnProgress, Run } from '@test-overlap/core'
import type { IsSource } from './read/test-files.js'

/** A kind of input file that a plugin adds. It is asked before the built-in kinds. */
export interface Reader {
  name: string
  recognizes(text: string, path: string): boolean
  /** Returns a run, or `{ test: { file: [lines] } }`. */
  read(text: string, path: string): Run | Record<string, Lines>
}

export interface ReadOptions {
  readers?: readonly Reader[]
  onProgress?: OnProgress
  /** Settles whether a file that looks like a test file is one. */
  isSource?: IsSource
}
