import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { foldersFrom, hashOf, readSource } from '@test-overlap/files'
import { CACHE_VERSION } from './mutants/mutate.js'

const PROJECT_CONFIG =
  /\.config\.|^(?:package(?:-lock)?\.json|npm-shrinkwrap\.json|tsconfig.*\.json|pnpm-(?:lock|workspace)\.yaml|yarn\.lock|bun\.lockb?|\.babelrc.*|\.swcrc)$/

/** A hash of what every result depends on. In a monorepo the lockfile, and often the config, are further up. */
export function surroundingsOf(root: string, supportFiles: readonly string[]): string {
  const configs = foldersFrom(root).flatMap((folder) =>
    namesIn(folder)
      .filter((name) => PROJECT_CONFIG.test(name))
      .map((name) => join(folder, name)),
  )
  return hashOf(
    CACHE_VERSION,
    process.versions.node,
    ...[...configs, ...supportFiles].map((file) => readSource(file) ?? ''),
  )
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort()
  } catch {
    return []
  }
}
