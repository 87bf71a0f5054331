import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { foldersFrom, projectPath } from '@test-overlap/files'

/** Code hosts want paths from the top of the repository, where a run has them from its project's root. */
export function repositoryPaths(root: string): (file: string) => string {
  const top = foldersFrom(root).find((folder) => existsSync(join(folder, '.git'))) ?? root
  return (file) => projectPath(top, resolve(root, file))
}
