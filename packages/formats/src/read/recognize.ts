import { OverlapError } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import type { ReadOptions } from '../read-options.js'
import { isRunFile, parseRun } from '../run-file/read.js'
import { isObject, parseJson } from '../syntax/json.js'
import type { JsonObject } from '../syntax/json.js'
import { looksLikeCoveragePy, readCoveragePyContexts, readCoveragePyTotals } from './coveragepy.js'
import { looksLikeGcovr, readGcovr } from './gcovr.js'
import { Hits } from './hits.js'
import type { WholeRun } from './hits.js'
import { looksLikeIstanbul, readIstanbul } from './istanbul.js'
import { lcovTestNames, looksLikeLcov, readLcovTests, readLcovTotals } from './lcov.js'
import { looksLikeSimpleCov, readSimpleCov } from './simplecov.js'
import { looksLikeTeamscale, readTeamscale } from './teamscale.js'
import { TestFiles } from './test-files.js'
import { looksLikeTestIq, readTestIq, scanTestIq } from './testiq.js'
import { readXmlReport } from './xml-reports.js'

const KINDS =
  'Pass a saved run; TestIQ, coverage.py, Teamscale or SimpleCov JSON; LCOV; or a folder with one Istanbul, LCOV, ' +
  'gcovr JSON, Cobertura or JaCoCo XML file per test.'

/** Reads text of any known kind, told by its content. Null for text of another kind. */
export function parseCoverage(text: string, path: string, options: ReadOptions = {}): Run | WholeRun | null {
  const scanned = scanTestIq(text, path, options.onProgress)
  if (scanned) return scanned
  const testFiles = new TestFiles(options.isSource)
  if (looksLikeLcov(text)) {
    const names = lcovTestNames(text)
    if (names.length > 1) return readLcovTests(text, path, testFiles)
    return { format: 'lcov', hits: readLcovTotals(text, path), name: names[0] }
  }
  if (isRunFile(text)) return parseRun(text, path)
  if (/^\s*</.test(text)) return /^\s*<(?:!doctype )?html/i.test(text) ? null : readXmlReport(text, path)
  const json = /^\s*[{[]/.test(text) ? parseJson(text, path) : null
  return isObject(json) ? readJson(json, path, testFiles) : null
}

function readJson(json: JsonObject, path: string, testFiles: TestFiles): Run | WholeRun | null {
  // What Istanbul writes for a test that loaded no measured file.
  if (Object.keys(json).length === 0) return { format: 'istanbul', hits: new Hits() }
  if (looksLikeCoveragePy(json))
    return readCoveragePyContexts(json, path, testFiles) ?? readCoveragePyTotals(json, path)
  if (looksLikeTeamscale(json)) return readTeamscale(json, path, testFiles)
  if (looksLikeSimpleCov(json)) return readSimpleCov(json, path, testFiles)
  if (looksLikeGcovr(json)) return readGcovr(json, path)
  if (looksLikeIstanbul(json)) return readIstanbul(json, path)
  return !describeJson(json) && looksLikeTestIq(json) ? readTestIq(json, path) : null
}

export function isWholeRun(content: Run | WholeRun): content is WholeRun {
  return 'hits' in content
}

/** Reads one report as the coverage of a whole run, adding up any tests that it tells apart. */
export function parseWholeRun(text: string, path: string): WholeRun {
  if (looksLikeLcov(text)) return { format: 'lcov', hits: readLcovTotals(text, path) }
  const content = parseCoverage(text, path)
  if (content && isWholeRun(content)) return content
  if (content?.info.tool === 'coverage.py') return readCoveragePyTotals(JSON.parse(text), path)
  throw wrongKind(text, path, 'It must be Istanbul, gcovr or coverage.py JSON, LCOV, or Cobertura or JaCoCo XML.')
}

export function wrongKind(text: string, path: string, hint = KINDS): OverlapError {
  if (text.trim() !== '') return new OverlapError(`${path} is ${describe(text)}.`, { hint })
  return new OverlapError(`${path} is empty.`, { hint: 'Check that the tool that writes it ran to its end.' })
}

function describe(text: string): string {
  if (text.slice(0, 500).includes('GCC Code Coverage Report')) {
    return "gcovr's text report, which does not name the covered lines (write it with --json)"
  }
  const json = /^\s*\{/.test(text) ? (JSON.parse(text) as JsonObject) : {}
  const start = JSON.stringify(text.trimStart().slice(0, 40).replace(/\s+/g, ' '))
  return describeJson(json) ?? `not a run file or coverage of a known kind: at line 1 it starts ${start}`
}

/** Files that are easily passed by mistake. */
function describeJson(json: JsonObject): string | null {
  if (json.format === 'test-overlap-baseline') return 'a baseline, not coverage (pass it with --baseline)'
  if (Array.isArray(json.duplicates) || Array.isArray(json.exact_duplicates))
    return 'a report of findings, not coverage'
  const isResultSet = (entry: unknown): boolean =>
    isObject(entry) && isObject(entry.coverage) && typeof entry.timestamp === 'number'
  if (Object.values(json).some(isResultSet)) return "SimpleCov's own .resultset.json (pass its coverage.json instead)"
  const isSummary = isObject(json.total) && isObject(json.total.lines)
  return isSummary || 'gcovr/summary_format_version' in json ? 'a coverage summary, which names no lines' : null
}
