import { formatRanges, linesOf } from '@test-overlap/core'
import type { Lines, Run } from '@test-overlap/core'
import { isTrusted } from './exported.js'

const RESULTS = { passed: 'PASSED', failed: 'FAILURE', skipped: 'SKIPPED' }

/** Testwise coverage has outcomes, so every test goes in. One whose lines may be another's goes in without them. */
export function toTeamscale(run: Run): string {
  const entries = run.tests.map((test) => ({
    uniformPath: test.id,
    sourcePath: test.file ?? undefined,
    duration: test.durationMs === null ? undefined : test.durationMs / 1000,
    result: RESULTS[test.status],
    paths: isTrusted(test) || test.status === 'failed' ? byFolder(linesOf(run, test)) : [],
  }))
  return `{\n  "tests": [${entries.map((entry) => `\n    ${JSON.stringify(entry)}`).join(',')}\n  ]\n}\n`
}

function byFolder(lines: Lines): object[] {
  const folders = new Map<string, object[]>()
  for (const [file, numbers] of Object.entries(lines)) {
    const cut = file.lastIndexOf('/')
    const path = cut === 0 ? '/' : file.slice(0, Math.max(0, cut))
    if (!folders.has(path)) folders.set(path, [])
    folders.get(path)!.push({ fileName: file.slice(cut + 1), coveredLines: formatRanges(numbers) })
  }
  return [...folders].map(([path, files]) => ({ path, files }))
}
