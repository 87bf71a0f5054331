// Fits Stryker's instrumenter into the bundle, without the parts that `verify` never uses.
import { readFileSync } from 'node:fs'

// Only scripts are mutated, and they are only parsed, so no markup is read and no browser is a target.
const LEFT_OUT = {
  'angular-html-parser': '',
  'svelte/compiler': '',
  semver: 'exports.satisfies = () => false',
  browserslist: 'module.exports = Object.assign(() => [], { findConfigFile() {}, loadConfig() {} })',
}

export const strykerPlugin = {
  name: 'stryker',
  setup(build) {
    build.onResolve({ filter: new RegExp(`^(${Object.keys(LEFT_OUT).join('|')})$`) }, ({ path, importer }) =>
      // Babel has real uses for its own semver.
      path === 'semver' && !importer.endsWith('svelte-parser.js') ? undefined : { path, namespace: 'left-out' },
    )
    build.onLoad({ filter: /./, namespace: 'left-out' }, ({ path }) => ({ contents: LEFT_OUT[path] }))

    // This reads the schema of Stryker's own config from a file beside its package.
    build.onLoad({ filter: /stryker-options-schema\.js$/ }, () => ({ contents: 'export const strykerCoreSchema = {}' }))

    // The parser gives Babel the paths of its presets and plugins. A bundle has none, so it gives the modules.
    build.onLoad({ filter: /instrumenter[\\/].*[\\/]ts-parser\.js$/ }, ({ path }) => {
      const text = readFileSync(path, 'utf8')
      const ownRequire = 'const require = createRequire(import.meta.url);'
      if (!text.includes(ownRequire)) throw new Error("Stryker's ts-parser.js has changed. Adapt stryker-plugin.js.")
      return { contents: text.replace(ownRequire, '').replaceAll('require.resolve(', 'require(') }
    })
  },
}
