import { OverlapError } from '@test-overlap/core'
import type { Lines, Run } from '@test-overlap/core'
import { readText } from './files.js'
import type { ReadOptions } from './read-options.js'
import { aggregateRun } from './read/file-per-test.js'
import type { WholeRun } from './read/hits.js'
import { isWholeRun, parseCoverage, wrongKind } from './read/recognize.js'
import { readTestIq } from './read/testiq.js'
import { isRunFile } from './run-file/read.js'

/** Reads one file of any known kind. */
export function readRunFile(path: string, options: ReadOptions = {}): Run {
  const content = readContent(path, options)
  return isWholeRun(content) ? aggregateRun(content, path) : content
}

export function readContent(path: string, options: ReadOptions): Run | WholeRun {
  const text = readText(path, { strict: true })
  const content = parseContent(text, path, options)
  if (content) return content
  throw wrongKind(text, path)
}

export function parseContent(text: string, path: string, options: ReadOptions): Run | WholeRun | null {
  const { readers = [] } = options
  const reader = readers.length === 0 || isRunFile(text) ? undefined : readers.find((it) => it.recognizes(text, path))
  if (!reader) return parseCoverage(text, path, options)
  const result = reader.read(text, path)
  if (typeof result !== 'object' || result === null || result instanceof Promise) {
    throw new OverlapError(`The reader "${reader.name}" returned no tests for ${path}.`, {
      hint: 'Return { test: { file: [lines] } } from its read(), and not a promise.',
    })
  }
  if (Array.isArray(result.tests)) return result as Run
  return readTestIq(result as Record<string, Lines>, `what the reader "${reader.name}" made of ${path}`, reader.name)
}
