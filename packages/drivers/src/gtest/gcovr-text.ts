import { OverlapError } from '@test-overlap/core'

export type Range = readonly [first: number, last: number]

const ROW = /^(.*?)\s+\d+\s+\d+\s+(?:[\d.]+|--)\s?%\s*([\d,\s-]*)$/

/** The missing lines of each file. A range, as in `6,8-10`, may span lines that hold no code. */
export function parseGcovrText(text: string, path: string): Map<string, Range[]> {
  const lines = text.split(/\r\n?|\n/).map((line) => line.trimEnd())
  const header = lines.findIndex((line) => /^File\s+Lines\s+Exec\s+Cover\s+Missing/.test(line))
  const total = lines.findLastIndex((line) => /^TOTAL\s+\d/.test(line))
  if (header < 0 || total < header) {
    throw new OverlapError(`${path} is not a whole line report from gcovr.`, { hint: 'Use --reader gcovr.' })
  }
  const missing = new Map<string, Range[]>()
  // A long name has a line to itself, and its numbers are on the next.
  let wrapped = ''
  for (const line of lines.slice(header + 1, total).filter((each) => !/^-*$/.test(each))) {
    const [, name, ranges] = ROW.exec(line) ?? []
    if (name === undefined) wrapped = line
    else missing.set(name || wrapped, (ranges.match(/\d+(?:-\d+)?/g) ?? []).map(toRange))
  }
  return missing
}

function toRange(text: string): Range {
  const [first, last = first] = text.split('-').map(Number)
  return [first, last]
}
