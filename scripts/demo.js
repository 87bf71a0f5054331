// Runs the Vitest example's own tests. Its config has the one reporter line.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { root } from './workspace.js'

const cwd = join(root, 'examples', 'vitest')
const { status } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run'], { cwd, stdio: 'inherit' })
process.exitCode = status ?? 1
