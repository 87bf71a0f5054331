import { checkGate, findOverlap, mergeRuns } from '@test-overlap/core'
import type { Report, Run } from '@test-overlap/core'
import { readInputs } from '@test-overlap/formats'
import { keepMatcher } from './keep.js'
import { DEFAULT_OUTPUT_DIR } from './options/types.js'
import type { AnalysisOptions, CaptureOptions } from './options/types.js'

/** Reads files and folders as one run. With none, it reads the last run in the output folder. */
export function loadRun(inputs: readonly string[], { outputDir = DEFAULT_OUTPUT_DIR }: CaptureOptions = {}): Run {
  const parts = readInputs(inputs.length > 0 ? inputs : [outputDir])
  return parts.length === 1 ? parts[0].run : mergeRuns(parts)
}

export function analyzeRun(run: Run, options: AnalysisOptions): Report {
  const findings = findOverlap(run, { ...options, isKept: keepMatcher(options.keep) })
  return { ...findings, gate: checkGate(findings, options) }
}
