import { createHash } from 'node:crypto'
import type { RunTest } from '@test-overlap/core'

/** Follows FILE:LINE in a printed command, which then finds its test on whatever line it has moved to. */
export function markOf({ suites, textHash }: Pick<RunTest, 'suites' | 'textHash'>): string | undefined {
  return (
    textHash &&
    createHash('sha256')
      .update(JSON.stringify([suites, textHash]))
      .digest('hex')
      .slice(0, 6)
  )
}
