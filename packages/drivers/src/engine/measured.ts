import { resolve } from 'node:path'
import { projectPath, realPath } from '@test-overlap/files'
import picomatch from 'picomatch'
import type { DriverContext } from '../contract.js'
import { isInside } from './files.js'
import type { EngineOptions } from './options.js'

export function measuredFiles(root: string, options: EngineOptions): DriverContext['measured'] {
  const [isIncluded, isExcluded] = [options.include, options.exclude].map((patterns = []) => {
    // A pattern that names a folder matches everything in it.
    const globs = [patterns].flat().flatMap((pattern) => [pattern, `${pattern.replace(/\/$/, '')}/**`])
    return globs.length > 0 ? picomatch(globs, { dot: true }) : null
  })
  const paths = new Map<string, { path: string; isOwn: boolean }>()
  return (file, byDefault) => {
    if (!paths.has(file)) {
      const given = resolve(root, file)
      const place = isInside(root, given) ? given : realPath(given)
      paths.set(file, { path: projectPath(root, place), isOwn: isInside(root, place) })
    }
    const { path, isOwn } = paths.get(file)!
    return (isIncluded?.(path) ?? byDefault ?? isOwn) && !isExcluded?.(path) ? path : null
  }
}
