import { existsSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'

/** Code hosts want paths from the top of the repository, where a run has them from its project's root. */
export function repositoryPaths(root: string): (file: string) => string {
  let top = root
  while (!existsSync(join(top, '.git')) && dirname(top) !== top) top = dirname(top)
  const base = existsSync(join(top, '.git')) ? top : root
  return (file) => relative(base, resolve(root, file)).split(sep).join('/')
}
