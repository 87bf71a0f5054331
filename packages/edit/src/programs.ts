import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** The script behind a package's command, as the file `from` would find it, or null. */
export function programOf(name: string, command: string, from: string): string | null {
  try {
    const manifest = createRequire(from).resolve(`${name}/package.json`)
    return join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin[command])
  } catch {
    return null
  }
}
