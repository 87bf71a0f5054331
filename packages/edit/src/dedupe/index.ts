export * from './check.js'
export * from './places.js'
export * from './plan.js'
