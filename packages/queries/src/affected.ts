import { posix, resolve } from 'node:path'
import { OverlapError, someOf } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { matcher, realPath } from '@test-overlap/files'
import type { TestSelector } from '@test-overlap/pipeline/contract'
import { runnerArguments } from './arguments/index.js'
import type { RunnerArguments } from './arguments/index.js'
import { Checkout } from './checkout.js'
import type { CheckoutOptions } from './checkout.js'
import { describeChange } from './diff/file-change.js'
import type { DescribedChange } from './diff/file-change.js'
import { changesSince } from './diff/git.js'
import { locate } from './diff/locate.js'
import { parseDiff } from './diff/parse.js'
import type { Patch } from './diff/parse.js'
import { findAffected } from './find/affected/affected.js'
import type { Affected, Change, FileChange, Side } from './find/affected/types.js'
import { Mentions } from './mentions.js'

export type { RunnerArguments }

export interface AffectedOptions extends CheckoutOptions {
  /** A git ref. The change is all that was done since the branch left it, uncommitted and untracked files included. */
  since?: string
  /** The text of a unified diff, in place of `since`. */
  diff?: string
  /** Globs for files that the run does not know, and that no test depends on. */
  ignore?: readonly string[]
  /** Whether documents, such as `*.md` and `LICENSE`, are ignored too. Default: true. */
  ignoreDocs?: boolean
  /** The side of the change that the run saw, for a run with no hashes or no sources. */
  runSaw?: Side
  /** Adds every test that shares a file with an affected one. */
  wholeFiles?: boolean
}

export interface AffectedTests extends Affected {
  /** Null when the run is not from a runner whose arguments are known. */
  runner: RunnerArguments | null
}

/** What the command knows beyond the options. */
export interface Invocation {
  /** How the run's own runner selects tests, where it has an adapter. */
  selector?: TestSelector
  /** What an error calls the diff. */
  diffName?: string
  /** The command's own inputs and outputs, which are no part of a change although git may see them. */
  ownFiles?: readonly string[]
}

const DOCUMENT = /\.(?:md|rst|adoc)$|(?:^|\/)(?:LICEN[CS]E|NOTICE|AUTHORS|CODEOWNERS)(?:\.txt)?$|(?:^|\/)\.gitignore$/
const TEST_DATA = /(?:^|\/)_*(?:tests?|specs?|fixtures?|snapshots?|testdata)_*\//

export function affected(run: Run, options: AffectedOptions, invocation: Invocation = {}): AffectedTests {
  const checkout = new Checkout(run, options)
  const patches = readPatches(checkout, options, invocation)
  const circumstances = { isApplied: options.since !== undefined, runSaw: options.runSaw }
  const files = patches.map((patch) => describeChange(patch, checkout, circumstances))
  const answer = findAffected(run, changeOf(run, files, checkout, options), options)
  const warnings = [...(options.diff === undefined ? [] : aboutDiff(files)), ...answer.warnings]
  return {
    ...answer,
    warnings,
    runner: runnerArguments(run, answer, (path) => checkout.read(path), invocation.selector),
  }
}

export function changeOf(run: Run, files: FileChange[], checkout: Checkout, options: AffectedOptions): Change {
  const changed = new Set(files.flatMap(({ path }) => [path.old, path.new]).filter((path) => path !== null))
  const { ignore = [], ignoreDocs = true } = options
  const isListed = ignore.length > 0 ? matcher(ignore) : () => false
  const mentions = new Mentions(checkout)
  const known = [...checkout.known.keys()]
  return {
    files,
    stale: checkout.staleFiles().filter((path) => !changed.has(path)),
    runOutside: mentions.reachedFrom(run.info.outsideFiles ?? [], [...known, ...changed]),
    isIgnored: (path) => isListed(path) || (ignoreDocs && DOCUMENT.test(path) && !TEST_DATA.test(path)),
    usersOf: (testFile) => usersOf(testFile, run, checkout),
    namersOf: (path) => known.filter((file) => mentions.names(file, path)),
  }
}

function aboutDiff(files: readonly DescribedChange[]): string[] {
  if (files.length === 0) return ['The diff is empty. If it should not be, check the command that wrote it.']
  const misfits = files.filter(({ isMisfit }) => isMisfit).map(({ path }) => path.new ?? path.old!)
  if (misfits.length === 0) return []
  return [`The diff does not fit ${someOf(misfits)}, so the answer is wider. Check out either side of it.`]
}

export function readPatches(checkout: Checkout, { since, diff }: AffectedOptions, invocation: Invocation): Patch[] {
  if ((since === undefined) === (diff === undefined)) {
    throw new OverlapError('affected needs one change: either a git ref or a diff.', {
      hint: 'Pass --since main, --since HEAD for uncommitted work, or --diff FILE.',
    })
  }
  if (since === undefined) return locate(parseDiff(diff!, invocation.diffName ?? 'the diff'), checkout)
  const { top, patches } = changesSince(since, checkout.root)
  const own = (invocation.ownFiles ?? []).map((file) => checkout.pathOf(realPath(resolve(file))))
  const isOwn = (path: string | null): boolean => own.some((each) => `${path}/`.startsWith(`${each}/`))
  return locate(patches, checkout, top).filter(({ path }) => !isOwn(path.new))
}

/** Found by name, which serves for an import, an include and a base class alike. */
function usersOf(testFile: string, run: Run, checkout: Checkout): string[] {
  const name = posix.parse(testFile).name.replace(/[^\w]/g, '\\$&')
  const mention = new RegExp(`(?:import|from|require|include|extends|implements)\\b.*(?<![\\w-])${name}(?![\\w-])`)
  return run.testFiles.map(({ path }) => path).filter((path) => mention.test(checkout.read(path) ?? ''))
}
