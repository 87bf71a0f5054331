import { createHash } from 'node:crypto'

/** Sixty bits, which keeps run files small and two different texts apart. */
export function shortHash(...parts: string[]): string {
  return createHash('sha1').update(parts.join('\0')).digest('base64url').slice(0, 10)
}

/** The form that run files have always held as `bodyHash`, so that older and newer runs agree when merged. */
export function bodyHashOf(body: string): string {
  const lines = body.replace(/^\s+|\s+$/gm, '')
  return createHash('sha1').update(`${lines}\0`).digest('hex').slice(0, 20)
}
