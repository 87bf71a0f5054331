import { hash } from 'node:crypto'

/** Sixty bits, which keeps run files small and two different texts apart. */
export function shortHash(...parts: string[]): string {
  return hash('sha1', parts.join('\0'), 'base64url').slice(0, 10)
}

/** Line ends are left out, so that checkouts on Windows and Linux agree. Indentation can matter, in a template. */
export function textHashOf(declaration: string): string {
  return shortHash(declaration.replaceAll('\r\n', '\n'))
}

/** The form that run files have always held as `bodyHash`, so that older and newer runs agree when merged. */
export function bodyHashOf(body: string): string {
  const lines = body.replace(/^\s+|\s+$/gm, '')
  return hash('sha1', `${lines}\0`).slice(0, 20)
}
