import picocolors from 'picocolors'
import { formatRanges } from '@test-overlap/core'
import type { Lines } from '@test-overlap/core'
import { printable } from './portable/wording.js'

export * from './portable/wording.js'

export type Colors = ReturnType<typeof picocolors.createColors>

/** picocolors alone would also colour a pipe, on Windows and whenever `CI` is set. */
export function colorsFor(stream: { isTTY?: boolean } | null, env: NodeJS.ProcessEnv = process.env): Colors {
  const isForced = env.FORCE_COLOR !== undefined && !/^(?:0|false)$/.test(env.FORCE_COLOR)
  const isTerminal = stream?.isTTY === true && env.TERM !== 'dumb' && env.FORCE_COLOR === undefined
  return picocolors.createColors(stream !== null && !env.NO_COLOR && (isForced || isTerminal))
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
