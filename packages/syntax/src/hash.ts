import { hash } from 'node:crypto'

/** Sixty bits, which keeps run files small and two different texts apart. */
export function shortHash(...parts: string[]): string {
  return hash('sha1', parts.join('\0'), 'base64url').slice(0, 10)
}

/** The form that run files have always held as `bodyHash`, so that older and newer runs agree when merged. */
export function bodyHashOf(body: string): string {
  const lines = body.replace(/^\s+|\s+$/gm, '')
  return hash('sha1', `${lines}\0`).slice(0, 20)
}
