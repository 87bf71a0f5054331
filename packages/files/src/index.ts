export * from './disk-cache.js'
export * from './globs.js'
export * from './paths.js'
export * from './text.js'
