// What Node and the HTML report's script both use. Nothing here may import from Node.
export * from './keep.js'
export * from './page-data.js'
export * from './repeats.js'
export * from './shell.js'
export * from './spans.js'
export * from './wording.js'
