import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, extname, join, parse, relative, resolve } from 'node:path'
import { foldersFrom } from '@test-overlap/files'
import { programOf } from '../programs.js'

/** Some versions of one test file's text. */
export interface Drafts {
  /** Absolute. */
  file: string
  texts: string[]
}

/** For each text, the lines on which TypeScript finds an error. Null where it could not be asked. */
export type Errors = number[][] | null

interface Project {
  program: string
  config: string
  files: Set<string>
}

/**
 * Has the project's own `tsc` check the drafts, once for each tsconfig. They are written to a scratch folder that
 * `rootDirs` lays over the real one, so no test file is touched. The command works with any version of TypeScript.
 */
export function typeErrorsIn(drafts: readonly Drafts[], onStart: (config: string) => void): Errors[] {
  const projects = new Map<string, Project | null>()
  const byProject = new Map<Project, Drafts[]>()
  for (const each of drafts) {
    const project = /\.[cm]?tsx?$/.test(each.file) ? projectOf(each.file, projects) : null
    if (project) byProject.set(project, [...(byProject.get(project) ?? []), each])
  }
  const found = new Map<Drafts, Errors>()
  for (const [project, some] of byProject) {
    onStart(project.config)
    check(project, some)?.forEach((errors, at) => found.set(some[at], errors))
  }
  return drafts.map((each) => found.get(each) ?? null)
}

/** The nearest tsconfig that takes the file in. A test that none takes in is not type-checked, but an editor shows its errors by the nearest. */
function projectOf(file: string, known: Map<string, Project | null>): Project | null {
  const program = programOf('typescript', 'tsc', file)
  if (!program) return null
  let nearest: Project | null = null
  for (const folder of foldersFrom(dirname(file))) {
    const names = readdirSync(folder).filter((name) => /^tsconfig(?:\..+)?\.json$/.test(name))
    for (const config of names.sort((a, b) => rankOf(a) - rankOf(b)).map((name) => join(folder, name))) {
      if (!known.has(config)) known.set(config, readProject(program, config))
      const project = known.get(config)
      if (project?.files.has(file)) return project
      if (project && project.files.size > 0) nearest ??= project
    }
  }
  return nearest
}

/** A config that only serves others, or the build, takes tests in by accident and lacks the runner's types. */
function rankOf(name: string): number {
  return /spec|test|jest/.test(name) ? 0 : name === 'tsconfig.json' ? 1 : /base|build|cjs|esm/.test(name) ? 3 : 2
}

function readProject(program: string, config: string): Project | null {
  try {
    const { files = [] }: { files?: string[] } = JSON.parse(
      run(program, ['--showConfig', '-p', config], dirname(config)),
    )
    return { program, config, files: new Set(files.map((file) => resolve(dirname(config), file))) }
  } catch {
    return null
  }
}

function check({ program, config, files }: Project, drafts: readonly Drafts[]): number[][][] | null {
  const home = dirname(config)
  // With a listener, an interrupt waits until the folder has been removed.
  const stop = (signal: NodeJS.Signals): void => void process.kill(process.pid, signal)
  process.once('SIGINT', stop).once('SIGTERM', stop)
  let scratch: string | undefined
  try {
    const folder = (scratch = mkdtempSync(join(home, '.test-overlap-types-')))
    const paths = drafts.map(({ file, texts }) =>
      texts.map((text, at) => {
        const path = join(folder, `${relative(home, file)}.${at}${extname(file)}`)
        mkdirSync(dirname(path), { recursive: true })
        // As a module, it cannot clash with the names in another draft.
        writeFileSync(path, `${text}\nexport {}\n`)
        return path
      }),
    )
    const ambient = [...files].filter((file) => /\.d\.[cm]?ts$|setup[^\\/]*$/i.test(file))
    const compilerOptions = {
      noEmit: true,
      emitDeclarationOnly: false,
      composite: false,
      incremental: false,
      tsBuildInfoFile: null,
      skipLibCheck: true,
      rootDir: parse(home).root,
      rootDirs: [home, folder],
    }
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ extends: config, compilerOptions, files: [...paths.flat(), ...ambient], include: [] }),
    )

    const output = run(program, ['--pretty', 'false', '-p', folder], home)
    // An error in the options ends the check before it has looked at any code.
    if (/^(?:.*tsconfig[^(]*\.json\(\d+,\d+\): )?error TS/m.test(output)) return null
    const lines = new Map(paths.flat().map((path): [string, number[]] => [path, []]))
    for (const [, path, line] of output.matchAll(/^(.+?)\((\d+),\d+\): error TS/gm))
      lines.get(resolve(home, path))?.push(Number(line))
    return paths.map((each) => each.map((path) => lines.get(path)!))
  } catch {
    return null
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true })
    setImmediate(() => process.off('SIGINT', stop).off('SIGTERM', stop))
  }
}

function run(program: string, args: string[], cwd: string): string {
  const { stdout, status, error } = spawnSync(process.execPath, [program, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (error || status === null || (status !== 0 && stdout === '')) throw error ?? new Error('tsc did not finish')
  return stdout
}
