export * from './check.js'
export * from './places.js'
export * from './plan.js'
export * from './reversal.js'
