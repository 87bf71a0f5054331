import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { projectPath, realPath } from '@test-overlap/capture'
import { count, OverlapError } from '@test-overlap/core'
import type { DriverContext } from '../contract.js'
import { ancestorsOf, fileContains, isInside } from '../engine/files.js'
import { isFile } from '../engine/programs.js'

/** A test binary, and how to start it. */
export interface Target {
  name: string
  binary: string
  args: string[]
  cwd?: string
  env: Record<string, string>
  /** CTest's choice of its tests. Empty for all. */
  filters: string[]
  serial: boolean
}

interface CTestEntry {
  name: string
  command?: string[]
  properties?: { name: string; value: unknown }[]
}

const OWN_FLAG = /^--gtest_(?:filter|output|also_run_disabled_tests)\b/
// A binary has GoogleTest's flags in it, or the name of a library that does.
const isGoogleTest = (file: string): boolean => fileContains(file, 'list_tests', 'libgtest', 'libgmock', 'gtest.dll')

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
    else targets.push({ name: basename(path), binary: path, args: [], env: {}, filters: [], serial: false })
  }
  const names = targets.map(({ name }) => name)
  return targets.map((target) =>
    names.indexOf(target.name) === names.lastIndexOf(target.name)
      ? target
      : { ...target, name: [projectPath(context.root, target.binary), ...target.args].join(' ') },
  )
}

async function ctestTargets(build: string, context: DriverContext): Promise<Target[]> {
  if (!isFile(join(build, 'CTestTestfile.cmake'))) {
    throw new OverlapError(`${build} is a folder with no CTestTestfile.cmake.`, {
      hint: 'Name a test binary, or the build folder of a CMake project that calls enable_testing().',
    })
  }
  // CTest overwrites the log in the folder where it starts, even to list.
  const cwd = join(context.workDir, 'ctest')
  mkdirSync(cwd, { recursive: true })
  writeFileSync(join(cwd, 'CTestTestfile.cmake'), `subdirs([==[${build.replaceAll('\\', '/')}]==])\n`)
  const { stdout } = await context.execOrStop(
    ['ctest', '--show-only=json-v1'],
    { message: `ctest could not list the tests of ${build}.`, hint: 'Install CMake 3.14 or later, and build first.' },
    { cwd, env: { GCOV_PREFIX: cwd }, wholeOutput: true },
  )
  const targets = new Map<string, Target>()
  const kinds = new Map<string, boolean>()
  const others: string[] = []
  for (const { name, command, properties = [] } of JSON.parse(stdout.slice(stdout.indexOf('{')))
    .tests as CTestEntry[]) {
    const property = (wanted: string): unknown => properties.find((each) => each.name === wanted)?.value
    if (!command) {
      throw new OverlapError(`CTest's test ${name} has no binary.`, {
        hint: `Build it first: cmake --build ${build}. With a multi-config generator, name the binaries instead.`,
      })
    }
    const [binary, ...rest] = command
    if (!kinds.has(binary)) kinds.set(binary, isGoogleTest(binary))
    if (!kinds.get(binary) || property('WILL_FAIL')) {
      others.push(name)
      continue
    }
    const filter = rest.findLast((arg) => arg.startsWith('--gtest_filter='))?.replace(/^[^=]*=/, '') ?? '*'
    if (property('DISABLED') && !filter.includes('DISABLED_')) continue
    const variables = ((property('ENVIRONMENT') ?? []) as string[]).map((entry) => entry.split(/=(.*)/s, 2))
    const launch = {
      binary,
      args: rest.filter((arg) => !OWN_FLAG.test(arg)),
      cwd: (property('WORKING_DIRECTORY') as string | undefined) ?? dirname(binary),
      env: Object.fromEntries(variables),
    }
    const key = JSON.stringify(launch)
    if (!targets.has(key)) targets.set(key, { ...launch, name: basename(binary), filters: [], serial: false })
    targets.get(key)!.filters.push(filter)
    targets.get(key)!.serial ||= Boolean(property('RUN_SERIAL') || property('RESOURCE_LOCK'))
  }
  if (others.length > 0) {
    context.partial(`${count(others.length, 'CTest test')} did not run, not being plain GoogleTest (${others[0]})`)
  }
  return [...targets.values()]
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
