import { join, resolve } from 'node:path'
import type { Change } from '@test-overlap/core'
import { printable } from '@test-overlap/report'
import { findConfig, findProjectRoot, loadConfig } from './config/index.js'
import { launchRequest } from './contract/index.js'
import {
  DEFAULT_BASELINE_DIR,
  DEFAULT_HISTORY_FILE,
  layered,
  misspeltVariables,
  resolveOptions,
  withPathsFrom,
} from './options/index.js'
import type { Options } from './options/index.js'
import { formatOf, withStdoutAside } from './output/index.js'
import { PluginHost } from './plugins/index.js'

/** The options from every source, and the config's plugins. */
export interface Setup {
  options: Options
  plugins: PluginHost
  /** The change that `check` has run. */
  checked?: Change
}

/**
 * Flags beat variables, which beat `given` (a reporter's own options), which beats the config file. The search for
 * that file starts in `folder`.
 */
export async function loadSetup(flags: Options = {}, { folder = '.', given = {} as Options } = {}): Promise<Setup> {
  // The command that started this runner has said it already.
  for (const warning of launchRequest() ? [] : misspeltVariables()) {
    process.stderr.write(`test-overlap: ${printable(warning)}\n`)
  }
  const start = resolve(folder)
  const own = withPathsFrom(start, given)
  const named = resolveOptions(own, flags).config
  const path = named === undefined ? findConfig(start) : resolve(named)
  const config = path === undefined ? { options: {}, plugins: [] } : await withStdoutAside(() => loadConfig(path))

  const root = findProjectRoot(start)
  const places = { baselineDir: join(root, DEFAULT_BASELINE_DIR), historyFile: join(root, DEFAULT_HISTORY_FILE) }
  const options = resolveOptions(layered({ ...places, config: path }, withPathsFrom(root, config.options), own), flags)
  const plugins = new PluginHost(config.plugins)
  await plugins.watch(() => formatOf(options, plugins.formats))
  return { options, plugins }
}

/** Runs a command with its setup. Plugins hear of any error in it. */
export async function withSetup<Result>(
  flags: Options,
  command: (setup: Setup) => Result | Promise<Result>,
): Promise<Result> {
  const setup = await loadSetup(flags)
  return setup.plugins.watch(() => command(setup))
}
