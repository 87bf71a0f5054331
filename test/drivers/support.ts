import { cpSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { Folder, repository } from '../support/folder'

/** Made by .ci/toolchains/drivers.sh. */
export const venv = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'test-overlap-ci', 'venv', 'bin')

export function example(name, files = {}) {
  const folder = new Folder({}, 'my project-')
  const isSource = (path) => !/[\\/](build|target|\.test-overlap)$/.test(path)
  cpSync(join(repository, 'examples', name), folder.dir, { recursive: true, filter: isSource })
  folder.write(files)
  return folder
}

export async function mustRun(folder, command, ...args) {
  const { code, output } = await folder.exec(command, args)
  if (code !== 0) throw new Error(`${command} exited ${code}:\n${output}`)
}

/** Runs a command for its JSON report, and gives the parts that tests compare. */
export async function findings(folder, [command, ...args], options) {
  const { code, stdout, stderr } = await folder.cli([command, '--format', 'json', ...args], options)
  if (!stdout.startsWith('{')) throw new Error(`test-overlap ${command} exited ${code}:\n${stderr}`)
  const report = JSON.parse(stdout)
  const byId = (pick) => Object.fromEntries(report.tests.map((test) => [test.id, pick(test)]).filter(([, it]) => it))
  return {
    code,
    stderr,
    report,
    removable: report.removable,
    duplicates: report.duplicates.map(({ tests }) => tests),
    setAside: byId((test) => test.setAside),
    kept: byId((test) => test.kept),
    exclusive: byId(({ exclusive }) => Object.keys(exclusive).length > 0 && exclusive),
    notes: report.run.notes.join('\n'),
  }
}

export function expectRefusal(expect, { code, stderr }, message) {
  expect(stderr).toMatch(message)
  expect(stderr).not.toMatch(/\n\s+at .*:\d+/)
  expect(code).toBe(2)
}
