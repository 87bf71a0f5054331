import { createRequire } from 'node:module'
import { ruleFor } from './rule.js'
import type { Plugin } from './types.js'

const { name, version } = createRequire(import.meta.url)('../package.json') as Plugin['meta']

export const meta: Plugin['meta'] = { name, version }

export const rules: Plugin['rules'] = {
  copy: ruleFor('copy'),
  'likely-copy': ruleFor('likely-copy'),
  hollow: ruleFor('hollow'),
}

export const configs: Plugin['configs'] = {
  recommended: {
    name: `${name}/recommended`,
    plugins: {},
    // What they find depends on the last run on this machine, so they do not fail a lint.
    rules: Object.fromEntries(Object.keys(rules).map((rule) => [`${name}/${rule}`, 'warn'])),
  },
}

/** The ESLint plugin, which shows the findings of the last saved run: `export default [plugin.configs.recommended]`. */
const plugin: Plugin = { meta, rules, configs }
configs.recommended.plugins[name] = plugin

export default plugin
