import { join, posix } from 'node:path'
import type { Run } from '@test-overlap/core'
import { readSource } from '@test-overlap/files'
import { EACH_HOOK_NAMES, MOCKER_NAMES, patternOf, RUNNER_MODULES } from '@test-overlap/syntax'

const TEST_FOLDER = /^(?:.*\/)?(?:tests?|__tests__|__fixtures__)\//
const TEST_API = new RegExp(
  [
    String.raw`\b${patternOf(['expect', ...EACH_HOOK_NAMES])}\(`,
    String.raw`\b${patternOf(MOCKER_NAMES)}\.\w+\(`,
    String.raw`['"](?:${patternOf(RUNNER_MODULES)}|@testing-library/[\w-]+)['"]`,
  ].join('|'),
)
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.[^'"]*)['"]/g

/**
 * The measured files that only serve the tests, and are not mutated. A folder called `tests` can hold real source, so
 * its name is not enough. Where it is unsure, the file is taken for source.
 */
export function testHelpersOf({ files, testFiles }: Run, root: string): Set<string> {
  const textOf = (path: string): string => readSource(join(root, path)) ?? ''
  const stemOf = (path: string): string =>
    path.replace(/(?:\.(?:test|spec))?\.[cm]?[jt]sx?$/, '').replace(/\/index$/, '')
  const tested = new Set(testFiles.map(({ path }) => stemOf(path)))
  const helpers = new Set(
    files.flatMap(({ path }) => {
      const [folder] = TEST_FOLDER.exec(path) ?? []
      if (folder === undefined) return []
      if (TEST_API.test(textOf(path))) return path
      const isSuiteFolder = /^tests?\/$/.test(folder) && testFiles.some((test) => test.path.startsWith(folder))
      return (isSuiteFolder || folder.endsWith('__/')) && !tested.has(stemOf(path)) ? path : []
    }),
  )
  if (helpers.size === 0) return helpers

  const sources = files.map(({ path }) => path).filter((path) => !helpers.has(path))
  for (const source of sources) {
    const imported = Array.from(textOf(source).matchAll(RELATIVE_IMPORT), ([, to]) =>
      stemOf(posix.join(posix.dirname(source), to)),
    )
    for (const helper of helpers) if (imported.includes(stemOf(helper)) && helpers.delete(helper)) sources.push(helper)
  }
  return helpers
}
