import type { Lines } from '@test-overlap/core'

/** How often each line of each file ran. A line that could have run, but did not, has 0. */
export class Hits {
  readonly files = new Map<string, Map<number, number>>()
  /** The branches, in the formats that have them. `key` tells apart those of one line. */
  readonly branches: { file: string; line: number; key: string; times: number }[] = []

  /** Repeats add up, as for the instances of a template. Line 0 stands for no line. */
  add(file: string, line: number, times: number): void {
    if (line === 0) return
    if (!this.files.has(file)) this.files.set(file, new Map())
    const lines = this.files.get(file)!
    lines.set(line, (lines.get(line) ?? 0) + Math.max(0, times))
  }

  /** The lines that ran, ascending, under the paths that the report gives. */
  covered(): Lines {
    const entries = [...this.files].map(([file, lines]) => {
      const ran = [...lines.keys()].filter((line) => lines.get(line)! > 0)
      return [file, ran.sort((a, b) => a - b)] as const
    })
    return Object.fromEntries(entries.filter(([, lines]) => lines.length > 0))
  }
}

/** A coverage report that does not tell tests apart. */
export interface WholeRun {
  format: 'istanbul' | 'lcov' | 'gcovr' | 'cobertura' | 'jacoco' | 'coverage.py'
  hits: Hits
  /** What the file itself calls the run. */
  name?: string
}
