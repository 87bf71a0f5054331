import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { linesOf, OverlapError } from '@test-overlap/core'
import type { Run, RunTest } from '@test-overlap/core'

export interface Novelty {
  tests: string[]
  /** New tests whose coverage cannot show whether they are novel. */
  setAside: { id: string; reason: string }[]
}

export function checkNoveltyLayout(root: string): void {
  const missing = ['main', 'test.old', 'test.new']
    .map((name) => join(root, 'src', name))
    .find((dir) => !existsSync(dir))
  if (!missing) return
  throw new OverlapError(`${missing} does not exist.`, {
    hint: '--novelty needs src/main, src/test.old and src/test.new.',
  })
}

/** The new tests whose coverage is not a subset of any single old test's. */
export function findNovel(old: Run, added: Run, level: 'line' | 'block'): Novelty {
  const isSound = ({ status, doubt }: RunTest): boolean => status === 'passed' && doubt?.reason !== 'concurrent'
  const oldSets = old.tests.filter(isSound).map((test) => new Set(placesOf(old, test, level)))
  const novelty: Novelty = { tests: [], setAside: [] }
  for (const test of added.tests) {
    const { id, status, doubt } = test
    const places = placesOf(added, test, level)
    const isContained = places.length === 0 || oldSets.some((set) => places.every((place) => set.has(place)))
    if (isSound(test) && !isContained) novelty.tests.push(id)
    else if (status !== 'passed') novelty.setAside.push({ id, reason: status })
    else if (doubt || places.length === 0) novelty.setAside.push({ id, reason: doubt?.reason ?? 'no-coverage' })
  }
  return novelty
}

function placesOf(run: Run, test: RunTest, level: 'line' | 'block'): string[] {
  if (level === 'line') {
    return Object.entries(linesOf(run, test)).flatMap(([path, lines]) => lines.map((line) => `${path}:${line}`))
  }
  const { file, line, column } = run.blocks
  return Array.from(test.blocks, (id) => `${run.files[file[id]].path}:${line[id]}:${column[id]}`)
}
