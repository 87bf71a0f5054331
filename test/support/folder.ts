import { spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const repository = fileURLToPath(new URL('../..', import.meta.url))
export const bin = join(repository, 'dist', 'bin.js')

// What is set for this run, or by the machine's CI, must not reach the runs under test.
const INHERITED = /^(VITEST|JEST|TEST_OVERLAP|GITHUB_|npm_|FORCE_COLOR|NO_COLOR|NODE_ENV|CI$|TEST$|MODE$|DEV$|PROD$)/
const baseEnv = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)))

/** A scratch folder in which commands run. */
export class Folder {
  node = process.execPath

  constructor(files = {}, prefix = 'project-') {
    this.dir = mkdtempSync(join(process.env.OVERLAP_SCRATCH, prefix))
    this.write(files)
  }

  path(...parts) {
    return join(this.dir, ...parts)
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true })
      writeFileSync(this.path(name), content)
    }
  }

  read(name) {
    return readFileSync(this.path(name), 'utf8')
  }

  /** `result.output` grows as the process writes, and `done` gives it with the exit code. */
  start(command, args, { env = {}, cwd = this.dir, shell = false } = {}) {
    const child = spawn(command, args, { cwd, shell, env: { ...baseEnv, NO_COLOR: '1', ...env } })
    const result = { stdout: '', stderr: '', output: '' }
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        result[name] += text
        result.output += text
      })
    }
    const done = new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (code) => resolve({ ...result, code }))
    })
    return { child, result, done }
  }

  exec(command, args, options) {
    return this.start(command, args, options).done
  }

  cli(args, options) {
    return this.exec(this.node, [bin, ...args], options)
  }

  /** The JSON that a command prints. */
  async json(args, options) {
    const { stdout, output } = await this.cli(args, options)
    try {
      return JSON.parse(stdout)
    } catch {
      throw new Error(`test-overlap ${args.join(' ')} printed no JSON:\n${output}`)
    }
  }
}
