import { formatRanges } from '@test-overlap/core'
import type { Lines } from '@test-overlap/core'
import picocolors from 'picocolors'
import { printable as withoutControls } from './portable/wording.js'

export * from './portable/wording.js'

export type Colors = ReturnType<typeof picocolors.createColors>

/** picocolors alone would also colour a pipe, on Windows and whenever `CI` is set. */
export function colorsFor(stream: { isTTY?: boolean } | null, env: NodeJS.ProcessEnv = process.env): Colors {
  const isForced = env.FORCE_COLOR !== undefined && !/^(?:0|false)$/.test(env.FORCE_COLOR)
  const isTerminal = stream?.isTTY === true && env.TERM !== 'dumb' && env.FORCE_COLOR === undefined
  return picocolors.createColors(stream !== null && !env.NO_COLOR && (isForced || isTerminal))
}

/** A CI server obeys `##[command]` anywhere in a log's line. */
const LOG_COMMAND = /(?<=##(?:vso)?)\[/g

/** Users' text for a terminal or a log. GitHub also obeys a line that starts with `::`. */
export function printable(text: string): string {
  return withoutControls(text)
    .replace(LOG_COMMAND, '\\u005b')
    .replace(/^(\s*):(?=:)/, '$1\\u003a')
}

/** JSON that is safe to print in a log, and still means the same. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(LOG_COMMAND, '\\u005b')}\n`
}

/** Cuts from the front, since the end of a test's name is what sets it apart. */
export function shorten(text: string, width: number): string {
  const characters = [...text]
  return characters.length <= width ? text : `…${characters.slice(1 - width).join('')}`
}

export function formatLines(lines: Lines): string {
  return Object.entries(lines)
    .map(([file, numbers]) => `${printable(file)}:${formatRanges(numbers)}`)
    .join('  ')
}
