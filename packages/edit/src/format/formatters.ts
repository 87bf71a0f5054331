import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { foldersFrom, readSource } from '@test-overlap/files'
import { programOf } from '../programs.js'

/** A formatter that a project has set up. */
export interface Formatter {
  label: string
  /** Gives a file that it ignores back as it is, and throws if it cannot run. */
  format(text: string): Promise<string>
}

interface Tool {
  label: string
  package: string
  config: RegExp
  usualWidth: number
  /** `folder` is where it is set up. */
  format(text: string, file: string, folder: string): string | Promise<string>
}

interface Prettier {
  format(text: string, options: object): string | Promise<string>
  resolveConfig(file: string, options: object): Promise<object | null>
  getFileInfo(file: string, options: object): Promise<{ ignored: boolean }>
}

const TOOLS: Tool[] = [
  {
    label: 'Biome',
    package: '@biomejs/biome',
    config: /^\.?biome\.jsonc?$/,
    usualWidth: 80,
    format(text, file, folder) {
      return pipe(this.package, ['biome', 'format', `--stdin-file-path=${file}`], { text, file, folder })
    },
  },
  {
    label: 'oxfmt',
    package: 'oxfmt',
    config: /^(?:\.oxfmtrc\.jsonc?|oxfmt\.config\.\w+)$/,
    usualWidth: 100,
    format(text, file, folder) {
      return pipe(this.package, ['oxfmt', `--stdin-filepath=${file}`], { text, file, folder })
    },
  },
  {
    label: 'Prettier',
    package: 'prettier',
    config: /^(?:\.prettierrc(?:\.\w+)?|prettier\.config\.\w+)$/,
    usualWidth: 80,
    format: withPrettier,
  },
  {
    label: 'dprint',
    package: 'dprint',
    config: /^\.?dprint\.jsonc?$/,
    usualWidth: 120,
    format() {
      throw new Error('test-overlap does not start it, since it may download its plugins')
    },
  },
]

const WIDTH = /\b(?:printWidth|lineWidth|max_line_length)["']?\s*[:=]\s*(\d+)/

export function formattersOf(file: string): Formatter[] {
  return Array.from(toolsOf(file), ([tool, folder]) => ({
    label: tool.label,
    format: async (text) => tool.format(text, file, folder),
  }))
}

/** The width that a file's formatter wraps at, as far as the text of its settings shows. It runs none of them. */
export function lineWidthOf(file: string): number | undefined {
  const [nearest] = toolsOf(file)
  if (!nearest) return undefined
  const [tool, folder] = nearest
  const settings = [...namesIn(folder).filter((name) => tool.config.test(name)), 'package.json', '.editorconfig']
  const width = WIDTH.exec(settings.map((name) => readSource(join(folder, name)) ?? '').join('\n'))?.[1]
  return width === undefined ? tool.usualWidth : Number(width)
}

/** Those that have a config file or are a dependency, in the folder of a file or above it. The nearest is first. */
function toolsOf(file: string): Map<Tool, string> {
  const folders = foldersFrom(dirname(file))
  const homes = new Map<Tool, string>()
  const note = (isSetUp: (tool: Tool) => boolean, folder: string): void => {
    for (const tool of TOOLS) if (!homes.has(tool) && isSetUp(tool)) homes.set(tool, folder)
  }
  for (const folder of folders) {
    const names = namesIn(folder)
    note(({ config }) => names.some((name) => config.test(name)), folder)
  }
  for (const folder of folders) {
    const manifest = readSource(join(folder, 'package.json')) ?? ''
    note((tool) => manifest.includes(`"${tool.package}":`), folder)
  }
  return homes
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch {
    return []
  }
}

function pipe(
  name: string,
  [command, ...args]: string[],
  { text, file, folder }: Record<'text' | 'file' | 'folder', string>,
): string {
  const program = programOf(name, command, file)
  if (!program) throw new Error('it is not installed')
  const options = { cwd: folder, input: text, encoding: 'utf8', maxBuffer: Infinity } as const
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [program, ...args], options)
  if (status === 0) return stdout
  throw error ?? new Error(/^.*Error\b.*/m.exec(stderr)?.[0] ?? (stderr.trim() || `it exited with ${status}`))
}

async function withPrettier(text: string, file: string): Promise<string> {
  let entry: string
  try {
    entry = createRequire(file).resolve('prettier')
  } catch {
    throw new Error('it is not installed')
  }
  const loaded = await import(pathToFileURL(entry).href)
  const prettier: Prettier = loaded.default ?? loaded
  const ignorePath = foldersFrom(dirname(file))
    .map((folder) => join(folder, '.prettierignore'))
    .find((path) => existsSync(path))
  if ((await prettier.getFileInfo(file, { ignorePath })).ignored) return text
  return prettier.format(text, { ...(await prettier.resolveConfig(file, { editorconfig: true })), filepath: file })
}
