import { dirname, resolve } from 'node:path'
import { projectPath, realPath } from '@test-overlap/files'
import type { DriverContext, TestResult } from '../contract.js'
import { ancestorsOf } from '../engine/files.js'
import { isFile } from '../engine/programs.js'
import type { Listed } from './binary.js'
import type { Sources } from './sources.js'
import type { Target } from './target.js'
import { macroStart } from './test-files.js'
import { DEATH, UnseenWork } from './unseen-work.js'

export type Facts = Omit<TestResult, 'id' | 'status' | 'coverage'>

const ASSERTION = /\b(?:EXPECT|ASSERT)_[A-Z]/g

/** What the sources say about each listed test. */
export function describeTests(
  lists: Map<Target, Listed[]>,
  sources: Sources,
  context: DriverContext,
): Map<Listed, Facts> {
  const { root, note } = context
  const { read } = sources
  const paths = locateTests(lists, sources, root)
  const unseenWork = new UnseenWork(sources, new Set(paths.values()), root)
  const keptSuites = [...sources.own]
    .map(read)
    .flatMap(({ code, markers }) =>
      markers.map(({ start, end, reason }) => ({ head: code.slice(start, end).split('{')[0], reason })),
    )
  const describe = (test: Listed): Facts => {
    const { name, file, line } = test
    const path = paths.get(test)
    const byName = /DeathTest(?:\/[^.]*)?\./.test(name) ? DEATH : null
    if (!path || !line) {
      note(`The source of ${file ?? name} was not found, so its keep comments were not read.`)
      return { name, declaration: file ? `${file}:${line}` : null, doubt: byName }
    }
    const source = read(path)
    const at = macroStart(source, line)
    const relative = projectPath(root, realPath(path))
    const facts = source.factsAt(at, ASSERTION)
    return {
      ...facts,
      name,
      file: relative,
      line,
      declaration: `${relative}:${line}`,
      keep: facts.keep ?? keptSuites.find(({ head }) => namesSuite(head, name))?.reason ?? null,
      doubt: byName ?? unseenWork.ofTest(source, at),
    }
  }
  return new Map([...lists.values()].flat().map((test) => [test, describe(test)]))
}

/** A test file that was built without coverage is not among the sources, and is looked for near the binary. */
function locateTests(lists: Map<Target, Listed[]>, { own, testFiles }: Sources, root: string): Map<Listed, string> {
  const paths = new Map<Listed, string>()
  const known = [...own].filter((path) => testFiles.has(path))
  for (const [{ binary }, tests] of lists) {
    const folders = [root, ...ancestorsOf(dirname(binary))]
    const files = new Set(tests.flatMap(({ file }) => file ?? []))
    const guesses = [...files].flatMap((file) => folders.map((folder) => resolve(folder, file))).filter(isFile)
    const candidates = new Set([...known, ...guesses])
    for (const test of tests) {
      const path = test.file && testFiles.locate(test, candidates, binary)
      if (path) paths.set(test, path)
    }
  }
  return paths
}

/** A suite has no block of its own, so its keep comment is above its fixture or its instantiation. */
function namesSuite(head: string, test: string): boolean {
  const named = /\b(?:class|struct|using|TYPED_TEST_\w+\s*\(|INSTANTIATE_\w+\s*\(\s*\w*\s*,)\s*(\w+)/g
  const suite = [...head.matchAll(named)].at(-1)?.[1]
  return suite !== undefined && test.split('.')[0].split('/').includes(suite)
}
