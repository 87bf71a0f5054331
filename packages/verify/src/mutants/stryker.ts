// Stryker has no public way to add an operator. So the build bundles one exact version, and this file names every
// private part that is used: after an upgrade, the type check or the build fails if one of them has gone.
export { Instrumenter } from '#stryker/instrumenter.js'
export { allMutators } from '#stryker/mutators/index.js'
export { transformBabel } from '#stryker/transformers/babel-transformer.js'
export { deepCloneNode } from '#stryker/util/index.js'
