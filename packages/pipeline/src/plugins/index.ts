export * from './check.js'
export * from './host.js'
export type * from './types.js'
