export * from './deduping.js'
export * from './pruning.js'
export * from './verifying.js'
