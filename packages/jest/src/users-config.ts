import type { ConfigWith, ProjectConfig } from './protocol.js'

/** What Jest's `ScriptTransformer` makes its cache keys from. */
interface TransformerFields {
  _config?: ProjectConfig
  _cache?: { configString?: unknown }
}

// Transformers look up their own state by the config's identity.
const restored = new WeakMap<ConfigWith, ProjectConfig>()

/** The project's config as it was before the stand-ins went in. */
export function usersConfigOf(config: ConfigWith): ProjectConfig {
  if (!restored.has(config)) {
    const { testOverlap, runtime: _ours, ...rest } = config
    const { runtime, namesRuntime, testRunner } = testOverlap
    restored.set(config, Object.freeze({ ...rest, testRunner, ...(namesRuntime && { runtime }) }))
  }
  return restored.get(config)!
}

/**
 * The whole config is part of the key of every file in Jest's transform cache. Under the user's own config, what a
 * plain run has compiled is used again. If Jest's fields have changed, files are only compiled once more.
 */
export function shareTransformCache(transformer: object, usersConfig: ProjectConfig): void {
  const fields: TransformerFields = transformer
  if (!fields._config || typeof fields._cache?.configString !== 'string') return
  const { _config, _cache }: TransformerFields = Reflect.construct(transformer.constructor, [usersConfig, new Map()])
  Object.assign(fields, { _config, _cache })
}
