import { OverlapError } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { readText } from './files.js'
import { isRunFile, parseRun } from './run-file/read.js'

/** A kind of input file. Kinds are told apart by content, never by name. */
export interface Reader {
  recognizes(text: string): boolean
  read(text: string, path: string): Run
}

const READERS: Reader[] = [{ recognizes: isRunFile, read: parseRun }]

export function readRunFile(path: string): Run {
  const text = readText(path)
  const reader = READERS.find((candidate) => candidate.recognizes(text))
  if (reader) return reader.read(text, path)
  throw new OverlapError(`${path} is ${text.trim() === '' ? 'empty' : 'not a run file'}.`, {
    hint: 'Pass a file that the reporter or `test-overlap run` saved, or the folder that holds it.',
  })
}
