import { askGit } from '@test-overlap/files'

export interface Fix {
  commit: string
  /** The runs of lines that it added to test files, as `essenceOf` gives them, less those that it only reformatted. */
  additions: string[][]
}

export interface FixHistory {
  extent: 'whole' | 'shallow' | 'none'
  /** Newest first. */
  fixes: Fix[]
}

const FIX_IN_SUBJECT =
  /\b(?:(?:bug|hot)?fix(?:e[sd]|ing)?|bugs?|regressions?|crash(?:es)?|security|CVE-\d+|(?:close|resolve)[sd]? #\d+)\b|🐛|:bug:/i
const FIX_IN_BODY = /\b(?:fix(?:e[sd])?|close[sd]?|resolve[sd]?):? +(?:[\w./-]*#\d|https?:|[A-Z]+-\d)/i
/** An issue that such a commit closes was no bug. */
const OTHER_KIND = /^(?:feat(?:ure)?|docs|chore|style|build|ci)(?:\(.*?\))?!?:/i
const PLAIN_PATCHES =
  '--format=%x00%H --unified=0 --no-color --no-ext-diff --no-textconv --find-renames --diff-merges=first-parent'

/** Code less what a formatter may change: spaces, quotes, semicolons, commas and parentheses. */
export function essenceOf(code: string): string {
  return code.replace(/[\s'"`\\;,()]+/g, '')
}

/** What the bug fixes in a repository's history added to its tests. `testFiles` are paths from `root`. */
export function readFixHistory(root: string, testFiles: readonly string[]): FixHistory {
  const log = askGit(root, ['log', '-z', '--no-show-signature', '--format=%H %P%n%B'])
  if (!log) return { extent: 'none', fixes: [] }
  const extent = askGit(root, ['rev-parse', '--is-shallow-repository'])?.trim() === 'true' ? 'shallow' : 'whole'
  const commits = log.split('\0').flatMap((entry) => {
    const [hashes, subject = '', ...body] = entry.split('\n')
    const [commit, ...parents] = hashes.trim().split(' ')
    // A first commit seems to add everything, and so does the last that a shallow clone has.
    return parents.length > 0 && isFix(subject, body.join('\n'), parents.length > 1) ? commit : []
  })
  if (commits.length === 0) return { extent, fixes: [] }

  // A test may have been in another file when it was added.
  const named = testFiles.filter((path) => !/test|spec/i.test(path)).map((path) => `:(literal)${path}`)
  const paths = [':(top,icase)*test*', ':(top,icase)*spec*', ':(top,exclude)*.snap', ':(top,exclude)*.json', ...named]
  const patches = askGit(
    root,
    ['log', '--no-walk', '--stdin', '--no-show-signature', ...PLAIN_PATCHES.split(' ')],
    [...commits, '--', ...paths, ''].join('\n'),
  )
  return patches === null ? { extent: 'none', fixes: [] } : { extent, fixes: patches.split('\0').slice(1).map(fixIn) }
}

/** A merge into a branch called `fix/…` brings in everything else, so only the name of what is merged counts. */
function isFix(subject: string, body: string, isMerge: boolean): boolean {
  const words = isMerge ? `${subject.replace(/ into .*/, '')} ${body.trim().split('\n')[0]}` : subject
  return FIX_IN_SUBJECT.test(words) || (FIX_IN_BODY.test(body) && !OTHER_KIND.test(subject))
}

function fixIn(patch: string): Fix {
  const hunks = patch
    .split(/^@@.*$/m)
    .slice(1)
    .map((hunk) => hunk.split(/^diff /m)[0].split('\n'))
  const linesWith = (mark: string, lines: string[]): string[] =>
    lines.filter((line) => line[0] === mark).map((line) => essenceOf(line.slice(1)))
  const additions = hunks.map((lines) => {
    const removed = linesWith('-', lines).join('')
    const added = linesWith('+', lines)
    return added.join('') === removed ? [] : added.filter((line) => line !== '')
  })
  return { commit: patch.split('\n', 1)[0], additions: additions.filter((lines) => lines.length > 0) }
}
