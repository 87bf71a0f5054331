import { stripVTControlCharacters } from 'node:util'
import { messageOf, OverlapError } from '@test-overlap/core'
import { parsePatch } from 'diff'
import type { StructuredPatchHunk } from 'diff'
import type { Side } from '../find/affected/types.js'

export type Hunk = StructuredPatchHunk

/** What a diff says about one file. */
export interface Patch {
  /** Without the `a/` and `b/` in front. Null on a side where the file does not exist. */
  path: Record<Side, string | null>
  /** Null when the diff does not show the lines, as for a binary file. */
  hunks: Hunk[] | null
}

const HINT = 'Pass a whole unified diff, as `git diff` or `diff -ru` writes it.'
/** No line of a hunk starts like any of these. */
const SECTION_START = /^(?=diff |Index: |Only in |Binary files |Submodule |(?:From|commit) [\da-f]{40})/m
/** With `--submodule=log` or `diff`, this line stands for a submodule's patch. */
const SUBMODULE = /^Submodule (.+?) (?:[\da-f]{4,}\.{2,3}[\da-f]{4,}(?: \([a-z ]+\))?:?|contains \w+ content)$/
const MAIL_SIGNATURE = /^-- \n[^-+ @\\\n].*\n*$(?![^])/m
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }

/** `name` is what an error calls the diff. */
export function parseDiff(given: string, name: string): Patch[] {
  const refuse = (fault: string, hint = HINT): never => {
    throw new OverlapError(`Cannot read ${name}: ${fault}.`, { hint })
  }
  const text = tidy(given)
  if (/^diff --(?:cc|combined) /m.test(text))
    refuse('it is the combined diff of a merge', 'Pass a diff against one parent, such as `git diff HEAD^`.')

  const patches: Patch[] = []
  let linesBefore = 0
  let isAfterGitHeader = false
  for (const section of text.split(SECTION_START)) {
    // Git's own header has already named a binary file, and more exactly.
    const repeatsHeader = isAfterGitHeader && section.startsWith('Binary files ')
    isAfterGitHeader = section.startsWith('diff --git ') && !section.includes('\n@@')
    try {
      if (!repeatsHeader) patches.push(...patchesIn(section.replace(MAIL_SIGNATURE, '')))
    } catch (error) {
      const fault = messageOf(error).replace(/line (\d+)/, (_, line) => `line ${Number(line) + linesBefore}`)
      refuse(`it is damaged or cut short (${fault.slice(0, 160)})`)
    }
    linesBefore += section.split('\n').length - 1
  }
  if (patches.length === 0 && text.trim() !== '') refuse('it is not a unified diff')
  return patches
}

function tidy(text: string): string {
  const lines = text.replace(/^\uFEFF/, '').replace(text.includes('\n') ? /\r+\n/g : /\r/g, '\n')
  // Source code can hold escapes of its own, but only git's colour can start a line.
  const isColored = lines.split('\n').some((line) => line.startsWith('\x1b['))
  return isColored ? stripVTControlCharacters(lines).replace(/\r+\n/g, '\n') : lines
}

function patchesIn(section: string): Patch[] {
  const [firstLine] = section.split('\n', 1)
  const [, folder, lone] = /^Only in (.+?): (.+)$/.exec(firstLine) ?? []
  const [, ...binary] = /^Binary files (.+) and (.+) differ$/.exec(firstLine) ?? []
  const [, submodule] = SUBMODULE.exec(firstLine) ?? []
  const named = submodule ? [submodule, submodule] : lone ? [`${folder}/${lone}`, `${folder}/${lone}`] : binary
  const opaque = named.length > 0 ? [{ path: pathsOf(named[0], named[1]), hunks: null }] : []

  const start = section.search(/^(?:--- .*\n\+\+\+ |@@ )/m)
  const fromHeader = firstLine.startsWith('diff --git ')
    ? gitPaths(start < 0 ? section : section.slice(0, start))
    : null
  if (start < 0) {
    // With no hunk, a file was only renamed or given a mode, or else its lines are not shown.
    return fromHeader ? [{ path: fromHeader, hunks: /^index /m.test(section) ? null : [] }] : opaque
  }
  const unquoted = (file: string): string => (section.includes(`"${file}"`) ? unescape(file) : file)
  const shown = parsePatch(section).map(({ oldFileName, newFileName, hunks }): Patch => {
    if (oldFileName === undefined || newFileName === undefined) throw new Error('a hunk names no file')
    if (hunks.length === 0 || hunks.some(({ oldStart, newStart }) => Number.isNaN(oldStart + newStart)))
      throw new Error(`${newFileName} has no whole hunk`)
    return { path: fromHeader ?? pathsOf(unquoted(oldFileName), unquoted(newFileName)), hunks }
  })
  return [...opaque, ...shown]
}

function gitPaths(header: string): Patch['path'] {
  const field = (name: string): string | undefined => new RegExp(`^${name} (.+)$`, 'm').exec(header)?.[1]
  const unquoted = (file: string): string => (file.startsWith('"') ? unescape(file.slice(1, -1)) : file)
  const [from, to] = [field('rename from'), field('(?:rename|copy) to')]
  if (to !== undefined) return { old: from === undefined ? null : unquoted(from), new: unquoted(to) }

  // A name may hold spaces, but both are of one length unless `--no-index` compared two files.
  const names = field('diff --git')!
  const middle = names[names.length >> 1] === ' ' ? names.length >> 1 : names.search(/ "?b\//)
  const path = pathsOf(unquoted(names.slice(0, middle)), unquoted(names.slice(middle + 1)))
  return { old: field('new file') ? null : path.old, new: field('deleted file') ? null : path.new }
}

/** Outside git's headers, two names are two copies of one file, as in `diff -u cart.ts.orig cart.ts`. */
function pathsOf(...given: [before: string, after: string]): Patch['path'] {
  const [before, after] = given.map((file) => (file === '/dev/null' ? null : file.replaceAll('\\', '/')))
  const rest = (file: string): string => file.replace(/^[^/]+\//, '')
  const hasPrefixes =
    before !== null && after !== null
      ? before !== after && (rest(before) === rest(after) || (before.startsWith('a/') && after.startsWith('b/')))
      : /^[ab]\//.test(before ?? after ?? '')
  const file = after ?? before ?? ''
  const path = hasPrefixes ? rest(file) : file
  return { old: before && path, new: after && path }
}

/** Git writes the bytes of an unusual name as C escapes. */
function unescape(name: string): string {
  const bytes = Buffer.from(name)
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
    )
  return Buffer.from(bytes, 'latin1').toString()
}
