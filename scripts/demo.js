// Runs the Vitest example's own tests, whose config has the one reporter line. Then it runs `check` on a change to them.
import { execFileSync, spawnSync } from 'node:child_process'
import { appendFileSync, cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { root } from './workspace.js'

const PASTED = `
test('adds up several items', () => {
  expect(subtotal([{ price: 10, quantity: 3 }])).toBe(30)
})
`
const example = join(root, 'examples', 'vitest')
const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, stdio: 'inherit' }).status

/** In a repository of its own, so that the example stays as it is. */
function checkPaste() {
  const copy = mkdtempSync(join(tmpdir(), 'test-overlap-demo-'))
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=demo', '-c', 'user.email=demo@example.com', ...args], { cwd: copy })
  try {
    cpSync(example, copy, {
      recursive: true,
      filter: (path) => !['node_modules', '.test-overlap'].includes(basename(path)),
    })
    git('init', '--quiet')
    git('add', '--all')
    git('commit', '--quiet', '--no-verify', '--no-gpg-sign', '--message=Start')
    symlinkSync(join(example, 'node_modules'), join(copy, 'node_modules'), 'junction')
    appendFileSync(join(copy, 'test', 'cart.test.ts'), PASTED)
    console.log('\nNow a change pastes one more test, and `npx test-overlap check` names that one alone:\n')
    return node(copy, join(root, 'dist', 'bin.js'), 'check', '--since', 'HEAD', '--no-github')
  } finally {
    rmSync(copy, { recursive: true, force: true })
  }
}

const hasGit = spawnSync('git', ['--version']).status === 0
const status = node(example, 'node_modules/vitest/vitest.mjs', 'run') ?? 1
if (!hasGit) console.log('\nWith git installed, the demo also shows `npx test-overlap check`.')
// `check` is meant to fail here.
process.exitCode = status || (hasGit && checkPaste() !== 1 ? 1 : 0)
