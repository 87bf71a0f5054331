// Installs the workspace with the pinned pnpm, unless it is up to date, and builds. It needs only Node and npm.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './workspace.js'

const read = (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), 'utf8') : null)

function run(command, args) {
  // On Windows, npx is a script that only a shell can start.
  const shell = command === 'npx' && process.platform === 'win32'
  const { status } = spawnSync(command, args, { cwd: root, stdio: 'inherit', shell })
  if (status !== 0) process.exit(status ?? 1)
}

if (read('node_modules/.pnpm/lock.yaml') === read('pnpm-lock.yaml')) {
  run(process.execPath, ['scripts/build.js'])
} else {
  // The install builds, through the `prepare` script.
  const { packageManager } = JSON.parse(read('package.json'))
  run('npx', ['--yes', packageManager, 'install', '--frozen-lockfile', '--config.confirmModulesPurge=false'])
}
