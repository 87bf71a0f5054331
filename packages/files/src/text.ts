import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'

export function readSource(file: string): string | null {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
  } catch {
    return null
  }
}

export function hashOf(...parts: string[]): string {
  const hash = createHash('sha1')
  for (const part of parts) hash.update(part).update('\0')
  return hash.digest('hex').slice(0, 20)
}

/** Line ends are left out, so that checkouts on Windows and Linux agree. */
export function hashOfSource(text: string): string {
  return hashOf(text.replaceAll('\r\n', '\n'))
}
