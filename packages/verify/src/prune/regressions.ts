import { join } from 'node:path'
import type { Node } from '@babel/types'
import { titlesOf } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'
import { controlsOf } from '@test-overlap/edit'
import type { TestTree } from '@test-overlap/edit'
import { askGit, readSource } from '@test-overlap/files'
import { issueCitedIn, patternOf, PLAIN_TEST_NAMES } from '@test-overlap/syntax'
import { declarationsOf } from '../declarations.js'
import { essenceOf, readFixHistory } from './fix-history.js'
import type { Fix, FixHistory } from './fix-history.js'

export type Regression = { kind: 'cites'; issue: string } | { kind: 'came-with-fix'; commit: string }

/** By line number, the fix that added each of some lines of a file. */
type FixedLines = Map<number, string>

/** Shorter text says too little about where it came from. */
const LEAST_LENGTH = 8
const TITLE = new RegExp(String.raw`^${patternOf(PLAIN_TEST_NAMES)}(?:\.\w+)*(.*?)(?:async)?(?:function|=>|\w*=>|$)`)

/** Which of the candidates guard against a bug that was once there, and how much history there was to go by. */
export function findRegressions(
  run: Run,
  candidates: readonly RunTest[],
  root: string,
): { regressions: Map<RunTest, Regression>; history: FixHistory['extent'] } {
  const paths = run.testFiles.map(({ path }) => path)
  const { extent, fixes } = readFixHistory(root, paths)
  const regressions = new Map<RunTest, Regression>()
  const byText = linesAddedBy(fixes, new Map(paths.map((path) => [path, readSource(join(root, path)) ?? ''])))
  const addedBy = new Map(fixes.map(({ commit, additions }) => [commit, new Set(additions.flat())]))

  for (const { path, tree, calls } of declarationsOf(fixes.length > 0 ? candidates : [], root)) {
    const fixed = [...blamedOnFixes(root, path, addedBy), ...(byText.get(path) ?? [])]
    for (const [test, call] of calls) {
      const parts = partsOf(tree, call)
      const [, commit] =
        fixed.find(([line]) => parts.some(({ loc }) => loc!.start.line <= line && line <= loc!.end.line)) ?? []
      if (commit) regressions.set(test, { kind: 'came-with-fix', commit })
    }
  }
  for (const test of candidates) {
    const issue = test.cites ?? issueCitedIn(titlesOf(test).join('\n'))
    if (issue) regressions.set(test, { kind: 'cites', issue })
  }
  // Rows stay or go together.
  const byDeclaration = new Map([...regressions].map(([{ declaration }, regression]) => [declaration, regression]))
  for (const test of candidates) {
    if (!regressions.has(test) && byDeclaration.has(test.declaration))
      regressions.set(test, byDeclaration.get(test.declaration)!)
  }
  return { regressions, history: extent }
}

/** A declaration, and the tables that its rows come from. */
function partsOf(tree: TestTree, call: Parameters<typeof controlsOf>[1]): Node[] {
  const controls = controlsOf(tree, call)
  const tables = controls
    .flatMap((node) => tree.definitions.reachedFrom(node))
    .filter(({ type }) => type === 'VariableDeclarator')
  return [call, ...controls, ...tables]
}

/** Finds what fixes added in today's files, however it is laid out now. Text counts only where it occurs once. */
function linesAddedBy(fixes: readonly Fix[], texts: ReadonlyMap<string, string>): Map<string, FixedLines> {
  const byStart = new Map<string, Map<string, string>>()
  for (const { commit, additions } of fixes) {
    for (const piece of additions.flatMap(piecesOf).filter(({ length }) => length >= LEAST_LENGTH)) {
      const start = piece.slice(0, LEAST_LENGTH)
      byStart.set(start, (byStart.get(start) ?? new Map<string, string>()).set(piece, commit))
    }
  }

  const found = new Map<string, { path: string; commit: string; lines: [number, number] } | null>()
  for (const [path, text] of byStart.size > 0 ? texts : []) {
    const lines = text.split('\n').map(essenceOf)
    const lineAt = lines.flatMap((line, index) => Array<number>(line.length).fill(index + 1))
    const essence = lines.join('')
    for (let at = 0; at < essence.length; at++) {
      for (const [piece, commit] of byStart.get(essence.slice(at, at + LEAST_LENGTH)) ?? []) {
        if (!essence.startsWith(piece, at)) continue
        found.set(piece, found.has(piece) ? null : { path, commit, lines: [lineAt[at], lineAt[at + piece.length - 1]] })
      }
    }
  }

  const byFile = new Map<string, FixedLines>()
  for (const { path, commit, lines } of [...found.values()].filter((place) => place !== null)) {
    if (!byFile.has(path)) byFile.set(path, new Map())
    for (let line = lines[0]; line <= lines[1]; line++) byFile.get(path)!.set(line, commit)
  }
  return byFile
}

/** A run of added lines as a whole, each of its lines, and the titles in it. The closing lines may be a neighbour's. */
function piecesOf(lines: readonly string[]): string[] {
  const whole = lines.join('').replace(/^[}\]]+/, '')
  return [whole, ...lines, ...lines.flatMap((line) => TITLE.exec(line)?.[1] ?? [])]
}

/** The lines that a fix was the last to change. This finds one that other tests have too, such as a common check. */
function blamedOnFixes(root: string, path: string, addedBy: ReadonlyMap<string, Set<string>>): FixedLines {
  const blame = askGit(root, ['blame', '--porcelain', '-w', '--', path]) ?? ''
  const fixed: FixedLines = new Map()
  for (const [, commit, line, text] of blame.matchAll(/^([\da-f]{40,}) \d+ (\d+).*\n(?:[^\t].*\n)*\t(.*)/gm)) {
    if (/\w/.test(text) && addedBy.get(commit)?.has(essenceOf(text))) fixed.set(Number(line), commit)
  }
  return fixed
}
