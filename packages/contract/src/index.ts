export type * from './adapter.js'
export * from './selection.js'
export * from './snapshots.js'
export * from './versions.js'
