export * from './citations.js'
export * from './parse.js'
export * from './positions.js'
export * from './test-source.js'
