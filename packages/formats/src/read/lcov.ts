import type { Run } from '@test-overlap/core'
import { LIMITS } from '../limits.js'
import { excerpt, malformed } from '../syntax/faults.js'
import { Hits } from './hits.js'
import { LineRun } from './line-run.js'
import type { TestFiles } from './test-files.js'

export function looksLikeLcov(text: string): boolean {
  return /^(?:TN|SF):/.test(
    text
      .slice(0, 65_536)
      .replace(/^\s*#.*/gm, '')
      .trimStart(),
  )
}

/** Calls `visit` for each record, with the name in the last `TN:` before it. */
function forEachRecord(text: string, path: string, visit: (test: string, hits: Hits) => void): void {
  let test = ''
  let file: string | null = null
  let hits = new Hits()
  let number = 0
  let isAwaitingRecord = false
  const refuse = (cause: string): Error => malformed(path, `line ${number}`, cause)

  for (const [, raw] of text.matchAll(/([^\r\n]*)(?:\r*\n|\r|$)/g)) {
    number++
    const row = raw.trim()
    if (row.startsWith('DA:')) {
      const fields = /^DA:\s*(\d+)\s*,\s*(-?\d[\d.e+]*)\s*(?:,|$)/.exec(row)
      if (!fields || Number(fields[1]) > LIMITS.lineNumber || Number.isNaN(Number(fields[2]))) {
        throw refuse(`expected DA:line,hits, but found ${excerpt(row)}`)
      }
      if (file === null) throw refuse('a DA: line has no SF: line before it')
      // A counter that has overflowed is negative, and its line did run.
      hits.add(file, Number(fields[1]), Math.abs(Number(fields[2])))
    } else if (row.startsWith('BRDA:')) {
      const [, line, key, times] = /^BRDA:(\d+),(.*),(\d*)/.exec(row) ?? []
      if (file !== null && line) hits.branches.push({ file, line: Number(line), key, times: Number(times) })
    } else if (row.startsWith('TN:') || row.startsWith('SF:')) {
      if (file !== null) throw refuse(`the record of ${file} has no end_of_record`)
      if (row.startsWith('TN:')) test = row.slice(3).trim()
      else file = row.slice(3).trim()
      isAwaitingRecord = file === null
    } else if (row === 'end_of_record') {
      visit(test, hits)
      hits = new Hits()
      file = null
      isAwaitingRecord = false
    } else if (!/^(?:[A-Z]+:|#|$)/.test(row)) {
      throw refuse(`${excerpt(row)} is cut short, or is not LCOV`)
    }
  }
  number = text.trimEnd().split('\n').length
  if (file !== null) throw refuse(`it is cut short: the record of ${file} has no end_of_record`)
  if (isAwaitingRecord && test !== '') throw refuse(`it is cut short: no record follows TN:${test}`)
}

/** The distinct names in its `TN:` lines. */
export function lcovTestNames(text: string): string[] {
  const names = new Set<string>()
  for (const [, name] of text.matchAll(/^[ \t]*TN:([^\r\n]*)/gm)) names.add(name.trim())
  return [...names].filter(Boolean)
}

export function readLcovTotals(text: string, path: string): Hits {
  const total = new Hits()
  forEachRecord(text, path, (_test, { files, branches }) => {
    for (const branch of branches) total.branches.push(branch)
    for (const [file, lines] of files) for (const [line, times] of lines) total.add(file, line, times)
  })
  return total
}

/** Records with no name ran outside any test. */
export function readLcovTests(text: string, path: string, testFiles: TestFiles): Run {
  const run = new LineRun(path)
  const names = new Set(Array.from(text.matchAll(/^[ \t]*SF:([^\r\n]*)/gm), ([, name]) => name.trim()))
  testFiles.guessAmong([...names].map((name) => run.pathOf(name)))
  const tests = new Map<string, number[]>()
  forEachRecord(text, path, (test, hits) => {
    if (!tests.has(test)) tests.set(test, [])
    const blocks = tests.get(test)!
    for (const id of run.linesOf(hits, testFiles)) blocks.push(id)
  })
  for (const [id, blocks] of tests) {
    if (id === '') run.shared(blocks)
    else run.test({ id, blocks })
  }
  return run.build('lcov', testFiles.notes())
}
