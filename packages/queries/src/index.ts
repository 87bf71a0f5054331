export * from './affected.js'
export { shellLine } from './arguments/shell.js'
export * from './checkout.js'
export * from './who.js'
