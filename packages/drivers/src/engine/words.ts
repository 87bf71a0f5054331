import { resolve } from 'node:path'
import { OverlapError } from '@test-overlap/core'

const WORD = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g
const SHELL_OPERATOR = /^(?:&&?|\|\|?|;|\d?>.*|<.*)$/

/** Splits a command at spaces outside quotes. A backslash is plain text, as Windows paths need. */
export function splitWords(text: string, label: string): string[] {
  const written = text.match(WORD) ?? []
  if (written.length === 0 || text.replace(WORD, '').trim() !== '') {
    throw new OverlapError(`${label} ${text.trim() ? `has an unclosed quote: ${text}` : 'is empty.'}`, {
      hint: 'Give a program and its arguments, with quotes around any that has a space.',
    })
  }
  const operator = written.find((word) => SHELL_OPERATOR.test(word))
  if (operator) {
    throw new OverlapError(`${label} has "${operator}", but no shell runs it.`, {
      hint: 'Put the commands in a script, and name that.',
    })
  }
  return written.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'))
}

/** Tools run in several folders, so one such as `./in-container.sh` needs its whole path. */
export function toolCommand(text: string, label: string): string[] {
  const [program, ...args] = splitWords(text, label)
  return [/^[^{].*[\\/]/.test(program) ? resolve(program) : program, ...args]
}

/** Replaces each `{name}` in one pass, so that a value is never read as a placeholder. */
export function fill(word: string, values: Record<string, string>): string {
  return word.replace(/\{(\w+)\}/g, (whole, name: string) => (Object.hasOwn(values, name) ? values[name] : whole))
}
