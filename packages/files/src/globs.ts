import { createRequire } from 'node:module'
import type Picomatch from 'picomatch'

/** Tests a path against globs, which match dot files too. */
export function globTest(globs: string | string[], options?: Picomatch.PicomatchOptions): (path: string) => boolean {
  // Loaded only here, since a worker may start for each test file and most projects give no patterns.
  const picomatch: typeof Picomatch = createRequire(import.meta.url)('picomatch')
  return picomatch(globs, { dot: true, ...options })
}

/** A pattern that names a folder matches everything in it. */
export function matcher(patterns: readonly string[]): (path: string) => boolean {
  const globs = patterns.flatMap((pattern) => [pattern, `${pattern.replace(/\/$/, '')}/**`])
  const matches = globTest(globs)
  // `**` does not cross `..`, but users expect `**/generated/**` to hold in a sibling package too.
  return (path) =>
    matches(path) || (path.startsWith('../') && matches(path.replace(/^(?:\.\.\/)+/, '../').replace('..', '_')))
}
