import { dirname, basename, posix, join, resolve } from 'node:path'
import { count, OverlapError, someOf } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { realPath } from '@test-overlap/files'
import { Checkout } from './checkout.js'
import type { CheckoutOptions } from './checkout.js'
import type { LineSpan } from './find/places.js'
import { gapsIn } from './find/warnings.js'
import { findWho } from './find/who.js'
import type { Who } from './find/who.js'

const PLACE_HINT = 'Give a place as src/cart.ts:12, src/cart.ts:12-20 or src/cart.ts. Lines count from 1.'

/** The tests that run a place: `FILE:LINE`, `FILE:FIRST-LAST` or `FILE`. */
export function who(run: Run, place: string, options: CheckoutOptions = {}): Who {
  const checkout = new Checkout(run, options)
  const { file, span } = parsePlace(place)
  const index = findSource(run, checkout, file)
  const { path } = run.files[index]
  const answer = findWho(run, index, span)
  const lineCount = checkout.read(path)?.replace(/\n$/, '').split('\n').length ?? Infinity
  if (span && span.first > lineCount && !answer.executable) {
    throw new OverlapError(`${path} has no line ${span.first}: it has ${count(lineCount, 'line')}.`, {
      hint: PLACE_HINT,
    })
  }
  return checkout.flagStale(answer)
}

function parsePlace(place: string): { file: string; span: LineSpan | null } {
  // A column, as in a stack trace, is passed over.
  const [, file = place, first, last = first] = /^(.+?):(\d+)(?:-(\d+)|:\d+)?$/s.exec(place) ?? []
  const span = first === undefined ? null : { first: Number(first), last: Number(last) }
  if (span && (span.first < 1 || span.last < span.first))
    throw new OverlapError(`${place} names no line.`, { hint: PLACE_HINT })
  return { file: file.replaceAll('\\', '/'), span }
}

function findSource(run: Run, checkout: Checkout, file: string): number {
  const fromHere = resolve(file)
  const spellings = [
    checkout.pathOf(join(realPath(dirname(fromHere)), basename(fromHere))),
    checkout.pathOf(realPath(fromHere)),
    posix.normalize(file),
  ]
  const paths = run.files.map(({ path }) => path)
  const exact = spellings.find((spelling) => paths.includes(spelling))
  if (exact !== undefined) return paths.indexOf(exact)

  if (spellings.some((spelling) => checkout.known.has(spelling))) {
    throw new OverlapError(`${file} is a test file, and those are not measured.`, { hint: 'Name a source file.' })
  }
  const isHere = spellings.some((spelling) => checkout.read(spelling) !== null)
  const longer = paths.filter((path) => path.endsWith(`/${posix.normalize(file)}`))
  // A file that is here is not its namesake in another folder, but a report from elsewhere has absolute paths.
  const matches = isHere ? longer.filter((path) => /^(?:[a-z]:)?\//i.test(path)) : longer
  if (matches.length === 1) return paths.indexOf(matches[0])
  const stemOf = (path: string): string => posix.parse(path).name.toLowerCase()
  const similar = matches.length > 0 ? matches : paths.filter((path) => stemOf(path) === stemOf(file))
  const fault = matches.length > 0 ? `The run has several files called ${file}.` : `The run does not know ${file}.`
  throw new OverlapError(fault, {
    hint: isHere
      ? (gapsIn(run)[0] ??
        'No test loaded it, it is not measured, or it is newer than the run. Check include and exclude, and run the tests again.')
      : similar.length > 0 && !/:[^/]*$/.test(file)
        ? `Did you mean ${someOf(similar)}?`
        : `${PLACE_HINT}${paths.length > 0 ? ` The run has ${someOf(paths)}.` : ''}`,
  })
}
