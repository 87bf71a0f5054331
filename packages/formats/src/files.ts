import { readFileSync, statSync } from 'node:fs'
import { OverlapError } from '@test-overlap/core'
import { causeOf } from '@test-overlap/files'
import { LIMITS } from './limits.js'
import { beyondLimit, malformed, placeAt } from './syntax/faults.js'

/** Reads text in the encoding that it marks, else UTF-8. `strict` refuses bytes that the encoding does not have. */
export function readText(path: string, { strict = false } = {}): string {
  return decodeText(readBytes(path), path, { strict })
}

/** `path` names the bytes in an error. */
export function decodeText(bytes: Buffer, path: string, { strict = false } = {}): string {
  const encoding = encodingOf(bytes)
  try {
    return new TextDecoder(encoding, { fatal: strict }).decode(bytes)
  } catch (error) {
    throw notText(path, bytes, encoding, error)
  }
}

function readBytes(path: string): Buffer {
  try {
    if (statSync(path).size <= LIMITS.fileBytes) return readFileSync(path)
  } catch (error) {
    throw new OverlapError(`Cannot read ${path}: ${causeOf(error)}.`, { hint: 'Check the path.', cause: error })
  }
  throw beyondLimit(path, `${LIMITS.fileBytes / 2 ** 20} MiB`)
}

function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4)
  // Without a mark, UTF-16 shows in the zero bytes of its first characters.
  if (/^(?:fffe|(?!00)..00..00)/.test(start)) return 'utf-16le'
  if (/^(?:feff|00(?!00)..00)/.test(start)) return 'utf-16be'
  const declared = /^<\?xml[^>]*encoding=["']((?:iso-8859|windows)-\d+)/i.exec(bytes.toString('latin1', 0, 100))
  return declared?.[1] ?? 'utf-8'
}

const BINARY_KINDS: [start: string, kind: string, hint: string][] = [
  [
    'SQLite format',
    "a SQLite database, such as coverage.py's own",
    'Write it out with `coverage json --show-contexts`.',
  ],
  ['\x1f\x8b', 'compressed with gzip', 'Unpack it first.'],
  ['PK\x03\x04', 'a zip archive', 'Unpack it first.'],
  ['\x01\xc0\xc0', "JaCoCo's binary data", 'Write an XML report for each test, or use `test-overlap junit`.'],
]

function notText(path: string, bytes: Buffer, encoding: string, cause: unknown): OverlapError {
  const known = BINARY_KINDS.find(([start]) => bytes.toString('latin1', 0, start.length) === start)
  if (known) return new OverlapError(`Cannot read ${path}: it is ${known[1]}.`, { hint: known[2], cause })
  const text = bytes.toString(encoding === 'utf-16le' ? 'utf16le' : 'utf8')
  const place = placeAt(text, text.includes('\uFFFD') ? text.indexOf('\uFFFD') : text.length)
  const hint = 'Check that it is the right file and is whole, and save it as UTF-8.'
  return malformed(path, place, `it is not ${encoding.toUpperCase()} text`, hint)
}
