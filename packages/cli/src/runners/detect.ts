import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import type { RunnerName } from '@test-overlap/core'
import { installedVersion, versionFault } from '@test-overlap/pipeline/contract'
import type { RunnerAdapter } from '@test-overlap/pipeline/contract'
import { ADAPTERS, runnerLabels } from './adapters.js'
import { readManifest } from './manifest.js'

/** The runner that the project in `folder` uses. It must be installed there, in a supported version. */
export function findRunner(folder: string, chosen?: RunnerName): RunnerAdapter {
  const runner = chosen ? ADAPTERS[chosen] : detect(folder)
  const version = versionIn(folder, runner)
  if (version === null) {
    throw new OverlapError(`${runner.name} is not installed in ${folder}.`, {
      hint: "Install the project's dependencies, or run the command in the project's folder.",
    })
  }
  const fault = versionFault(runner, version)
  if (fault) throw fault
  return runner
}

function detect(folder: string): RunnerAdapter {
  const manifest = readManifest(folder)
  const files = readdirSync(folder)
  // From the surest sign to the weakest.
  const signs: ((runner: RunnerAdapter) => boolean)[] = [
    ({ name }) => new RegExp(`(?:^|[\\s/])${name}\\b`).test(manifest.scripts?.test ?? ''),
    (runner) => runner.isConfigured(files, manifest),
    ({ name }) => name in { ...manifest.dependencies, ...manifest.devDependencies },
    (runner) => versionIn(folder, runner) !== null,
  ]
  const matches = signs.map((sign) => Object.values(ADAPTERS).filter(sign))
  const only = matches.find((runners) => runners.length === 1)
  if (only) return only[0]
  const several = matches.find((runners) => runners.length > 1)
  throw several
    ? new OverlapError(`Both ${runnerLabels(' and ', several)} are in use in ${folder}.`, {
        hint: `Pass ${several.map(({ name }) => `--runner ${name}`).join(' or ')}.`,
      })
    : new OverlapError(`Found neither ${runnerLabels(' nor ')} in ${folder}.`, {
        hint:
          "Run the command in the project's folder, with its dependencies installed. " +
          'Other suites have the commands gtest, junit, pytest and exec, but no verify or prune.',
      })
}

function versionIn(folder: string, { name }: RunnerAdapter): string | null {
  return installedVersion(name, join(folder, 'package.json'))
}
