import picocolors from 'picocolors'
import { formatRanges } from '@test-overlap/core'
import type { Lines } from '@test-overlap/core'

export type Colors = ReturnType<typeof picocolors.createColors>

/** picocolors alone would also colour a pipe, on Windows and whenever `CI` is set. */
export function colorsFor(stream: { isTTY?: boolean } | null, env: NodeJS.ProcessEnv = process.env): Colors {
  const isForced = env.FORCE_COLOR !== undefined && !/^(?:0|false)$/.test(env.FORCE_COLOR)
  const isTerminal = stream?.isTTY === true && env.TERM !== 'dumb' && env.FORCE_COLOR === undefined
  return picocolors.createColors(stream !== null && !env.NO_COLOR && (isForced || isTerminal))
}

/** Spells out control characters, so that a test's name cannot move the cursor, start a line or reverse one. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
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

export function formatDuration(ms: number): string {
  return ms < 1000
    ? `${Math.round(ms)} ms`
    : ms < 120_000
      ? `${(ms / 1000).toFixed(1)} s`
      : `${Math.round(ms / 60_000)} min`
}

/** Rounds down, so that 100% never stands for less. */
export function formatPercent(ratio: number): string {
  return `${Math.floor(ratio * 100 + 1e-9)}%`
}
