export * from './github.js'
export * from './present.js'
export * from './progress.js'
export * from './stdout.js'
