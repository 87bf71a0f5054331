export { changeIn, findChanges } from './new-tests.js'
export type { Changes } from './new-tests.js'
export { findTwinFiles } from './twin-files.js'
