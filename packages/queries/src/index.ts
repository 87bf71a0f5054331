export * from './affected.js'
export * from './changed-lines.js'
export * from './checkout.js'
export * from './who.js'
