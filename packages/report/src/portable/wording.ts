import type { SetAsideReason } from '@test-overlap/core'

/** Each follows a number of tests. */
export const SET_ASIDE_WORDS: Record<SetAsideReason, string> = {
  failed: 'failed',
  skipped: 'skipped',
  concurrent: 'ran beside another',
  'no-coverage': 'ran no measured code',
  unverified: 'unverified',
  'unseen-work': 'ran code out of sight',
  'checks-types': 'with type checks',
}

/** Spells out control characters, so that a test's name cannot move the cursor, start a line or reverse one. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function formatDuration(ms: number): string {
  return ms < 1000
    ? `${Math.round(ms)} ms`
    : ms < 120_000
      ? `${(ms / 1000).toFixed(1)} s`
      : `${Math.round(ms / 60_000)} min`
}

/** An estimate, so it has no decimals. */
export function formatTimeLeft(ms: number): string {
  return `about ${ms < 120_000 ? `${Math.max(1, Math.round(ms / 1000))} s` : formatDuration(ms)} left`
}
