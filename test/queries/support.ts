import { execFileSync } from 'node:child_process'

export function git(cwd, ...args) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  return execFileSync('git', [...identity, '-c', 'core.autocrlf=false', ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  })
}

/** Makes a repository of a folder, with everything committed on `main`. */
export function commitAll(folder) {
  folder.write({ '.gitignore': 'node_modules\nbuild\ntarget\n__pycache__\n.pytest_cache\n' })
  git(folder.dir, 'init', '--quiet', '--initial-branch=main')
  git(folder.dir, 'add', '--all')
  git(folder.dir, 'commit', '--quiet', '--message=Start')
}

export function restore(folder) {
  git(folder.dir, 'reset', '--quiet', '--hard')
  git(folder.dir, 'clean', '--quiet', '--force', '-d')
}

export function edit(folder, path, before, after) {
  if (!folder.read(path).includes(before)) throw new Error(`${path} does not hold ${before}`)
  folder.write({ [path]: folder.read(path).replace(before, () => after) })
}

export const namesOf = (ids) => ids.map((id) => id.split(' > ').at(-1)).sort()
