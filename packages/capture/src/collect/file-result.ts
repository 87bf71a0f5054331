import { checkingsOf, scriptsOf } from '@test-overlap/behaviour'
import { declarationKey } from '@test-overlap/core'
import type { Doubt, RunTest } from '@test-overlap/core'
import { hashOfSource, projectPath, readSource, realPath } from '@test-overlap/files'
import { issueCitedIn } from '@test-overlap/syntax'
import { NO_COVERAGE } from '../file-capture.js'
import type { CapturedTest, FileCapture } from '../file-capture.js'
import type { CaptureSettings } from '../settings.js'
import type { RunnerFile, RunnerTest } from './runner-file.js'
import { sourceFacts } from './source-facts.js'

/** One test file's run, with the facts from its text added. It holds no absolute path. */
export interface FileResult {
  path: string
  hash: string | null
  project: string
  projectName: string
  snapshots?: string
  isUnisolated?: true
  tests: ResultTest[]
  capture: FileCapture | null
  isUnfinished: boolean
  partial: string[]
  problems: string[]
  notes: string[]
}

type ResultTest = Omit<RunTest, 'id' | 'project' | 'blocks' | 'buckets'> & { key: string; suites: string[] }

export function describeFile(
  { root, cacheDir }: Pick<CaptureSettings, 'root' | 'cacheDir'>,
  file: RunnerFile,
): FileResult {
  const path = projectPath(root, realPath(file.path))
  const text = readSource(file.path)
  const source = sourceFacts(text ?? '', path, file.tests, cacheDir)
  const capture = file.capture && 'blocks' in file.capture ? file.capture : null
  const ranAny = file.tests.some(({ status }) => status !== 'skipped')
  const faults = file.capture === undefined && ranAny ? ['its worker sent no coverage'] : (capture?.problems ?? [])
  const unseen = file.capture && 'reason' in file.capture ? file.capture : null
  const blindness: Doubt | null =
    faults.length > 0 ? { reason: 'unseen-work', detail: 'capture failed in its file' } : unseen

  const typed = file.tests.map((test, at) => ({ ...test, checksTypes: !!source.tests[at].declaration?.checksTypes }))
  // Where nothing could be measured, the text still shows which tests are likely copies.
  const coverage = capture ?? (unseen && NO_COVERAGE)
  const scripts = coverage ? scriptsOf({ ...file, tests: typed }, path, coverage, { root, cacheDir }, source.read) : []
  const doubts = typed.map((test) => doubtAbout(test, capture?.tests[test.key], test.checksTypes) ?? blindness)
  const checked = typed.map(
    ({ key, status, assertions, checksMade, failedChecks = 0, isConcurrent, checksTypes, retried }, at) => ({
      key,
      status,
      doubt: doubts[at],
      counts:
        isConcurrent || assertions === null
          ? null
          : { made: checksMade ?? assertions, failed: retried ? 0 : failedChecks },
      suspicions: checksTypes ? null : source.tests[at].suspicions,
    }),
  )
  const checkings = checkingsOf({ path, setupFiles: file.setupFiles, tests: checked }, blindness ? null : capture, {
    root,
    cacheDir,
  })
  const tests = file.tests.map((test, index): ResultTest => {
    const { declaration: facts, keep, suspicions } = source.tests[index]
    const captured = capture?.tests[test.key]
    const { key, status, retried } = test
    const countInText = status === 'passed' ? (suspicions?.count ?? null) : null
    return {
      key,
      suites: test.titles.slice(0, -1),
      name: test.titles.at(-1)!,
      file: path,
      line: facts?.line ?? null,
      endLine: facts?.endLine,
      textHash: facts?.textHash,
      // Tests whose place is unknown may well be one table, so they are never paired.
      declaration: facts ? declarationKey(path, facts) : path,
      status,
      durationMs: test.durationMs === null ? null : Math.round(test.durationMs * 100) / 100,
      assertions: test.isConcurrent ? countInText : test.assertions,
      retried,
      failedOutside: test.failedOutside,
      threw: captured?.threw ?? false,
      doubt: doubts[index],
      checking: checkings[index],
      keep,
      bodyHash: facts?.bodyHash ?? null,
      script: scripts[index] ?? null,
      cites: issueCitedIn(test.titles.at(-1)!) ?? facts?.cites ?? issueCitedIn(test.titles.join('\n')),
    }
  })
  return {
    path,
    hash: text === null ? null : hashOfSource(text),
    project: file.project,
    projectName: file.projectName,
    snapshots: file.snapshots && projectPath(root, realPath(file.snapshots)),
    isUnisolated: file.isUnisolated || undefined,
    tests,
    capture,
    isUnfinished: file.failedToLoad,
    partial: [
      ...(file.failedToLoad ? [`${path} did not finish`] : []),
      ...(source.hasFocus ? [`${path} uses .only`] : []),
    ],
    problems: faults.map((fault) => `capture failed in ${path}: ${fault.replace(/\s*\n\s*/g, ' ')}`),
    notes: unseen && ranAny ? [`Some tests were not measured: ${unseen.detail}.`] : [],
  }
}

function doubtAbout(test: RunnerTest, captured: CapturedTest | undefined, checksTypes: boolean): Doubt | null {
  if (test.expectsFailure) return { reason: 'failed', detail: 'it is expected to fail' }
  if (captured?.doubt) return captured.doubt
  if (!checksTypes || !captured?.blocks) return null
  return { reason: 'checks-types', detail: 'it also asserts on types, which coverage cannot see' }
}
