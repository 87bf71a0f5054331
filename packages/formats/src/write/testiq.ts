import type { Run } from '@test-overlap/core'
import { exportedTests } from './exported.js'

export function toTestIq(run: Run): string {
  const entries = Array.from(
    exportedTests(run),
    ({ id, lines }) => `\n  ${JSON.stringify(id)}: ${JSON.stringify(lines)}`,
  )
  return `{${entries.join(',')}\n}\n`
}
