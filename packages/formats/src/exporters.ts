import { linesOf } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'

/** Per-test lines in other tools' formats, by the name that `export --format` takes. */
export const EXPORTERS = { testiq: toTestIq } satisfies Record<string, (run: Run) => string>

export type ExportFormat = keyof typeof EXPORTERS

/** TestIQ would call a test with no lines a subset of every other, and knows no outcomes, so only the rest go in. */
function toTestIq(run: Run): string {
  const entries = run.tests
    .filter(({ status, doubt }) => status === 'passed' && doubt?.reason !== 'concurrent' && doubt?.reason !== 'failed')
    .map((test) => [JSON.stringify(test.id), JSON.stringify(linesOf(run, test))])
    .filter(([, lines]) => lines !== '{}')
  return `{${entries.map(([id, lines]) => `\n  ${id}: ${lines}`).join(',')}\n}\n`
}
