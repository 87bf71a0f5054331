// With this name, `require` gives the plugin itself. The published types are those of plugin.ts, since TypeScript
// before 5.6 cannot read such a name.
export { configs, default, default as 'module.exports', meta, rules } from './plugin.js'
