// Steps through the commits of a checkout, and puts it back as it was.
import { execFileSync } from 'node:child_process'

export class Checkout {
  constructor(dir) {
    this.dir = dir
    if (this.git('status', '--porcelain', '--untracked-files=no') !== '') {
      console.error(`${dir} has changes that are not committed. Commit or stash them first.`)
      process.exit(2)
    }
  }

  git(...args) {
    return execFileSync('git', args, { cwd: this.dir, encoding: 'utf8', maxBuffer: 2 ** 30 }).trim()
  }

  /** The newest commits that `git log` finds with these arguments, oldest first. */
  commits(amount, ...filters) {
    return this.git('log', '--no-merges', '--format=%h', `-${amount}`, ...filters)
      .split('\n')
      .filter(Boolean)
      .reverse()
  }

  goTo(commit) {
    this.git('checkout', '--quiet', '--force', '--detach', commit)
  }

  restoredAfter(work) {
    const start = this.git('branch', '--show-current') || this.git('rev-parse', 'HEAD')
    // With a listener, Ctrl+C ends the runner alone, and the checkout is still put back.
    process.on('SIGINT', () => {})
    try {
      return work()
    } finally {
      this.git('checkout', '--quiet', '--force', start)
    }
  }
}

/** The arguments before `--`, and those after it, which go to the runner. */
export function splitArguments() {
  const at = process.argv.includes('--') ? process.argv.indexOf('--') : process.argv.length
  return [process.argv.slice(2, at), process.argv.slice(at + 1)]
}
