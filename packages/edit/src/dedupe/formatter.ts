import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { foldersFrom } from '@test-overlap/files'
import { programOf } from './programs.js'

export type Format = (text: string) => Promise<string>

interface Prettier {
  format(text: string, options: object): string | Promise<string>
  resolveConfig(file: string, options: object): Promise<object | null>
  getFileInfo(file: string, options: object): Promise<{ ignored: boolean }>
}

/**
 * The project's own Biome or Prettier, if it leaves the file's present text as it is. Otherwise it would change lines
 * that have nothing to do with the edit, or the project does not use it for this file.
 */
export async function formatterFor(file: string, text: string): Promise<Format | null> {
  for (const find of [biomeFor, prettierFor]) {
    try {
      const format = await find(file)
      if (format && (await format(text)) === text) return format
    } catch {
      // A formatter that cannot run here is as good as none.
    }
  }
  return null
}

function nearest(file: string, names: readonly string[]): string | undefined {
  return foldersFrom(dirname(file)).find((folder) => names.some((name) => existsSync(join(folder, name))))
}

function biomeFor(file: string): Format | null {
  const cwd = nearest(file, ['biome.json', 'biome.jsonc'])
  const program = cwd && programOf('@biomejs/biome', 'biome', file)
  if (!program) return null
  return async (input) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [program, 'format', `--stdin-file-path=${file}`], {
      cwd,
      input,
      encoding: 'utf8',
      maxBuffer: Infinity,
    })
    if (status !== 0) throw new Error(stderr)
    return stdout
  }
}

async function prettierFor(file: string): Promise<Format | null> {
  const loaded = await import(pathToFileURL(createRequire(file).resolve('prettier')).href)
  const prettier: Prettier = loaded.default ?? loaded
  const ignoreFolder = nearest(file, ['.prettierignore'])
  const { ignored } = await prettier.getFileInfo(file, {
    ignorePath: ignoreFolder && join(ignoreFolder, '.prettierignore'),
  })
  const options = await prettier.resolveConfig(file, { editorconfig: true })
  return ignored ? null : async (text) => prettier.format(text, { ...options, filepath: file })
}
