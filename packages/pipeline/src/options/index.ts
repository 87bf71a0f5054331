export * from './catalog.js'
export * from './paths.js'
export * from './resolve.js'
export * from './types.js'
