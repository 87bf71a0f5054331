import { isRunnerName } from '@test-overlap/core'
import type { RunInfo } from '@test-overlap/core'

const DRIVERS_THAT_READ_COMMENTS = ['gtest', 'junit', 'pytest']

/** The comment that keeps a test of this file. Null where the source of the run reads no comments. */
export function keepComment({ tool }: Pick<RunInfo, 'tool'>, file: string | null, reason: string): string | null {
  if (!isRunnerName(tool) && !DRIVERS_THAT_READ_COMMENTS.includes(tool)) return null
  return `${tool === 'pytest' || file?.endsWith('.py') ? '#' : '//'} test-overlap keep: ${reason}`
}
