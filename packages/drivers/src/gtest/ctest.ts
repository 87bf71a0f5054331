import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, delimiter, dirname, isAbsolute, join } from 'node:path'
import { count, OverlapError } from '@test-overlap/core'
import type { DriverContext } from '../contract.js'
import { fileContains } from '../engine/files.js'
import { isFile } from '../engine/programs.js'
import { CLEARED } from './binary.js'
import type { Target } from './target.js'

interface CTestEntry {
  name: string
  command?: string[]
  properties?: { name: string; value: unknown }[]
}

type Environment = Target['env']

const OWN_FLAG = /^--gtest_(?:filter|output|also_run_disabled_tests)\b/
const CMAKE = /(?:^|[\\/])c(?:make|test)(?:\.exe)?$/i

/** The GoogleTest binaries of a build folder, each as CTest would start it. */
export async function ctestTargets(build: string, context: DriverContext): Promise<Target[]> {
  const targets = new Map<string, Target>()
  const isGoogleTest = binaryChecker()
  const others: string[] = []
  for (const { name, command, properties = [] } of await listEntries(build, context)) {
    const property = <Value>(wanted: string): Value | undefined =>
      properties.find((each) => each.name === wanted)?.value as Value | undefined
    if (!command) {
      throw new OverlapError(`CTest's test ${name} has no binary.`, {
        hint: `Build it first: cmake --build ${build}. With a multi-config generator, name the binaries instead.`,
      })
    }
    const words = withoutLaunchScript(command)
    const at = words.findIndex((word, index) => (index === 0 || isAbsolute(word)) && isGoogleTest(word))
    if (at < 0 || property('WILL_FAIL')) {
      others.push(name)
      continue
    }
    const [launcher, binary, rest] = [words.slice(0, at), words[at], words.slice(at + 1)]
    const env = environmentOf(property('ENVIRONMENT') ?? [], property('ENVIRONMENT_MODIFICATION') ?? [])
    const flag = rest.findLast((arg) => arg.startsWith('--gtest_filter='))?.replace(/^[^=]*=/, '')
    const filter = flag ?? env.GTEST_FILTER ?? '*'
    if (property('DISABLED') && !filter.includes('DISABLED_')) continue
    // Entries that differ only in their choice of tests are one binary.
    for (const variable of CLEARED) delete env[variable]
    const launch = {
      launcher,
      binary,
      args: rest.filter((arg) => !OWN_FLAG.test(arg)),
      cwd: property<string>('WORKING_DIRECTORY') ?? dirname(binary),
      env,
      failPatterns: property<string[]>('FAIL_REGULAR_EXPRESSION') ?? [],
    }
    const key = JSON.stringify(launch)
    if (!targets.has(key)) targets.set(key, { ...launch, name: basename(binary), filters: [], serial: false })
    targets.get(key)!.filters.push(filter)
    targets.get(key)!.serial ||= Boolean(property('RUN_SERIAL') || property('RESOURCE_LOCK'))
  }
  if (others.length === 0) return [...targets.values()]
  if (targets.size === 0) {
    throw new OverlapError(`CTest has ${count(others.length, 'test')}, but none is plain GoogleTest (${others[0]}).`, {
      hint: 'Name the test binaries themselves.',
    })
  }
  context.partial(`${count(others.length, 'CTest test')} did not run, not being plain GoogleTest (${others[0]})`)
  return [...targets.values()]
}

async function listEntries(build: string, context: DriverContext): Promise<CTestEntry[]> {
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
  return JSON.parse(stdout.slice(stdout.indexOf('{'))).tests
}

/** A binary has GoogleTest's flags in it, or the name of a library that does. So has CMake, which is none. */
function binaryChecker(): (file: string) => boolean {
  const known = new Map<string, boolean>()
  return (file) => {
    if (!known.has(file)) {
      const isProgram = !CMAKE.test(file) && !/\.(?:cmake|py|so[\d.]*|dylib|dll|supp|txt)$/.test(file)
      known.set(file, isProgram && fileContains(file, 'list_tests', 'libgtest', 'libgmock', 'gtest.dll'))
    }
    return known.get(file)!
  }
}

/** Some versions of CMake start each discovered test through a script. This is the command that the script runs. */
export function withoutLaunchScript(command: readonly string[]): readonly string[] {
  const value = (name: string): string | undefined =>
    command.find((word) => word.startsWith(`TEST_${name}=`))?.replace(/^[^=]*=/, '')
  const list = (name: string): string[] =>
    value(name)
      ? value(name)!
          .split(/(?<!\\);/)
          .map((word) => word.replaceAll('\\;', ';'))
      : []
  const binary = value('EXECUTABLE')
  if (binary === undefined || !command.at(-1)!.endsWith('LaunchTest.cmake')) return command
  return [...list('EXECUTOR'), binary, `--gtest_filter=${value('FILTER')}`, ...list('EXTRA_ARGS')]
}

/** `modifications` are `NAME=operation:value`, and apply after `variables`. */
export function environmentOf(variables: readonly string[], modifications: readonly string[]): Environment {
  const given: Environment = Object.fromEntries(variables.map((entry) => entry.split(/=(.*)/s, 2)))
  const env = { ...given }
  for (const entry of modifications) {
    const [, name, operation, value] = /^([^=]+)=(\w+):(.*)$/s.exec(entry) ?? []
    const [, kind, end] = /^(string|path_list|cmake_list)_(append|prepend)$/.exec(operation) ?? []
    if (operation === 'set') env[name] = value
    else if (operation === 'unset') env[name] = undefined
    else if (operation === 'reset' && name in given) env[name] = given[name]
    else if (operation === 'reset') delete env[name]
    else if (kind) {
      const old = name in env ? env[name] : process.env[name]
      const parts = old ? (end === 'append' ? [old, value] : [value, old]) : [value]
      env[name] = parts.join(kind === 'string' ? '' : kind === 'path_list' ? delimiter : ';')
    } else {
      throw new OverlapError(`CTest's ENVIRONMENT_MODIFICATION has "${entry}", which is not a known operation.`, {
        hint: 'Check that `ctest` runs this test.',
      })
    }
  }
  return env
}
