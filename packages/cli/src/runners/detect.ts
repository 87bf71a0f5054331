import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import { readText } from '@test-overlap/formats'

const RUNNERS = ['vitest', 'jest'] as const
export type RunnerName = (typeof RUNNERS)[number]

interface Manifest {
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  jest?: unknown
}

/** The runner that the project in `folder` uses. It must be installed there. */
export function findRunner(folder: string, chosen?: RunnerName): RunnerName {
  const runner = chosen ?? detect(folder)
  if (isInstalled(folder, runner)) return runner
  throw new OverlapError(`${runner} is not installed in ${folder}.`, {
    hint: "Install the project's dependencies, or run the command in the project's folder.",
  })
}

function detect(folder: string): RunnerName {
  const manifest = readManifest(folder)
  const files = readdirSync(folder)
  // From the surest sign to the weakest.
  const signs: ((runner: RunnerName) => boolean)[] = [
    (runner) => new RegExp(`(?:^|[\\s/])${runner}\\b`).test(manifest.scripts?.test ?? ''),
    (runner) => files.some((file) => file.startsWith(`${runner}.config.`)) || runner in manifest,
    (runner) => runner in { ...manifest.dependencies, ...manifest.devDependencies },
    (runner) => isInstalled(folder, runner),
  ]
  const matches = signs.map((sign) => RUNNERS.filter(sign))
  const only = matches.find((runners) => runners.length === 1)
  if (only) return only[0]
  throw matches.some((runners) => runners.length > 1)
    ? new OverlapError(`Both Vitest and Jest are in use in ${folder}.`, {
        hint: 'Pass --runner vitest or --runner jest.',
      })
    : new OverlapError(`Found neither Vitest nor Jest in ${folder}.`, {
        hint:
          "Run the command in the project's folder, with its dependencies installed. " +
          'Other suites have the commands gtest, junit, pytest and exec, but no verify or prune.',
      })
}

function readManifest(folder: string): Manifest {
  const path = join(folder, 'package.json')
  if (!existsSync(path)) return {}
  try {
    return { ...JSON.parse(readText(path)) }
  } catch (error) {
    throw new OverlapError(`${path} is not valid JSON.`, { hint: 'Fix the file, then try again.', cause: error })
  }
}

function isInstalled(folder: string, runner: RunnerName): boolean {
  try {
    return Boolean(createRequire(join(folder, 'package.json')).resolve(`${runner}/package.json`))
  } catch {
    return false
  }
}
