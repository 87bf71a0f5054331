import type { Run } from '@test-overlap/core'
import { exportedTests, linesOutsideTests, plainNames } from './exported.js'

/** A record for each test and file. Records with no name hold what ran outside tests, and the lines that never ran. */
export function toLcov(run: Run): string {
  const nameOf = plainNames()
  const unvisited = linesOutsideTests(run)
  const records: string[] = []
  for (const { id, lines } of exportedTests(run)) {
    const name = nameOf(id)
    for (const [file, numbers] of Object.entries(lines)) {
      records.push(
        record(
          name,
          file,
          numbers.map((line) => [line, 1]),
        ),
      )
      const rest = unvisited.get(file)!
      for (const line of numbers) if (rest.get(line) === 0) rest.delete(line)
    }
  }
  const unnamed = [...unvisited].filter(([, lines]) => lines.size > 0)
  return [...unnamed.map(([file, lines]) => record('', file, [...lines])), ...records].join('')
}

function record(name: string, file: string, lines: readonly (readonly number[])[]): string {
  const data = lines.map(([line, hits]) => `DA:${line},${hits}\n`).join('')
  const covered = lines.filter(([, hits]) => hits > 0).length
  return `TN:${name}\nSF:${file.replace(/[\r\n]/g, ' ')}\n${data}LF:${lines.length}\nLH:${covered}\nend_of_record\n`
}
