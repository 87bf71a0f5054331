import { existsSync, readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import { projectPath, realPath } from '@test-overlap/files'
import type { DriverContext } from '../contract.js'
import { ancestorsOf, isInside } from '../engine/files.js'
import { isFile } from '../engine/programs.js'
import { ctestTargets } from './ctest.js'
import type { Target } from './target.js'

const AS_IT_IS = { launcher: [], args: [], env: {}, failPatterns: [], filters: [], serial: false }

/** The sources of a CMake build, when started from outside them or from the build folder. Otherwise, here. */
export function defaultRoot(path: string): string {
  const cache = ancestorsOf(resolve(path))
    .map((folder) => join(folder, 'CMakeCache.txt'))
    .find(isFile)
  const home = cache && /^CMAKE_HOME_DIRECTORY:INTERNAL=(.*?)\r?$/m.exec(readFileSync(cache, 'utf8'))?.[1]
  return home && existsSync(home) && !isInside(realPath(process.cwd()), realPath(home)) ? home : '.'
}

export async function findTargets(paths: readonly string[], context: DriverContext): Promise<Target[]> {
  const targets: Target[] = []
  for (const path of new Set(paths.map((each) => resolve(each)))) {
    if (!existsSync(path)) throw new OverlapError(`${path} does not exist.`, { hint: 'Build the tests first.' })
    if (!isFile(path)) targets.push(...(await ctestTargets(path, context)))
    else targets.push({ ...AS_IT_IS, name: basename(path), binary: path })
  }
  const names = targets.map(({ name }) => name)
  return targets.map((target) =>
    names.indexOf(target.name) === names.lastIndexOf(target.name)
      ? target
      : { ...target, name: [projectPath(context.root, target.binary), ...target.args].join(' ') },
  )
}

/** Matches as `--gtest_filter` does. */
export function filterMatcher(filter: string): (name: string) => boolean {
  const [wanted, unwanted = ''] = filter.split(/-(.*)/s)
  const [isWanted, isUnwanted] = [wanted || '*', unwanted].map((patterns) => {
    const source = patterns.replace(/[.+^$()[\]{}|\\]/g, '\\$&')
    return new RegExp(`^(?:${source.replaceAll('*', '.*').replaceAll('?', '.').replaceAll(':', '|')})$`)
  })
  return (name) => isWanted.test(name) && !isUnwanted.test(name)
}
