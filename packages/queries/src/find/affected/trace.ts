import { WHOLE_FILE } from '../places.js'
import type { LineSpan } from '../places.js'
import type { Outline, Region } from '../source/outline.js'
import { otherSide } from './edits.js'
import type { CodeChange, CodeEdit } from './edits.js'
import type { FileChange, Side } from './types.js'

/** What the run knows about the lines of one file. */
export interface FileCoverage {
  /** Whether code that it could record starts on these lines. Null when it lists only the lines that ran. */
  isExecutable(span: LineSpan): boolean | null
  /** Whether a test or shared code ran any of them. */
  isRun(span: LineSpan): boolean
}

/** Lines of the version that the run saw. A test that ran none of them cannot come to the changed code. */
export type Reach = LineSpan | 'top-level'

export interface Trace {
  reaches: Set<Reach>
  /** Lines of the new version. */
  uncovered: number[]
}

const STARTS_STATEMENT = /^\s+(?:return|throw|raise|break|continue|while)\b/

/** Follows a change into the version of its file that the run saw. */
export function trace(file: FileChange, change: CodeChange, side: Side, coverage: FileCoverage): Trace {
  const tracer = new Tracer(file, change, side, coverage)
  const reaches = new Set<Reach>(changesDeclarations(file) ? ['top-level'] : [])
  const uncovered: number[] = []
  for (const edit of change.edits) {
    const seen = edit[side].map((line) => [tracer.ofSeenLine(line)])
    const unseen = tracer.ofUnseenLines(edit)
    for (const each of [...seen, ...unseen]) for (const reach of each) reaches.add(reach)

    if (!edit.isShown) continue
    const isLineForLine = edit.old.length === edit.new.length
    edit.new.forEach((line, at) => {
      const isRun = (reach: Reach): boolean => reach === 'top-level' || coverage.isRun(reach)
      const own = { first: edit[side][at], last: edit[side][at] }
      // An arm that never ran is uncovered, although the statement around it did run.
      const ways = side === 'old' && !isLineForLine ? unseen[at] : coverage.isExecutable(own) ? [own] : seen[at]
      if (isWorthListing(file.outline.new, line) && !ways.some(isRun)) uncovered.push(line)
    })
  }
  return { reaches, uncovered }
}

/** A lone bracket or a function's signature is never covered. */
function isWorthListing(outline: Outline, line: number): boolean {
  return /\w/.test(outline.code[line - 1]) && outline.regionAt(line)?.kind !== 'function'
}

/**
 * Code can depend on a function without running it: by importing it, mocking it, or calling one that it overrides.
 * Only a new free function under an unused name is sure to leave such code alone.
 */
function changesDeclarations({ outline }: FileChange): boolean {
  const [before, after] = [outline.old.functions, outline.new.functions]
  const [had, has] = [before, after].map((functions) => new Set(functions.map(({ identity }) => identity)))
  if (before.some(({ identity }) => !has.has(identity))) return true
  const added = after.filter(({ identity }) => !had.has(identity))
  if (added.length === 0) return after.length !== before.length
  const words = new Set(outline.old.code.join('\n').match(/[\p{L}\p{N}_$]+/gu))
  return added.some(({ name, isFree }) => !isFree || words.has(name))
}

class Tracer {
  readonly #side: Side
  readonly #seen: Outline
  readonly #unseen: Outline
  readonly #change: CodeChange
  readonly #coverage: FileCoverage
  readonly #kept = new Map<Region, number[]>()
  readonly #reaches = new Map<Region, Reach[]>()

  constructor({ outline }: FileChange, change: CodeChange, side: Side, coverage: FileCoverage) {
    this.#side = side
    this.#seen = outline[side]
    this.#unseen = outline[otherSide(side)]
    this.#change = change
    this.#coverage = coverage
  }

  /** The innermost statement around a line that the run has a record for. */
  ofSeenLine(line: number): Reach {
    if (this.#seen.regions === null) return this.#ofBareLine(line)
    let region = this.#seen.regionAt(line)
    while (region && this.#coverage.isExecutable(region) === false) region = region.parent
    return region ?? 'top-level'
  }

  /** For each line of an edit that the run did not see, the ways to the place where it stands. */
  ofUnseenLines(edit: CodeEdit): Reach[][] {
    const side = otherSide(this.#side)
    const replaced = [...new Set(edit[this.#side].map((line) => this.ofSeenLine(line)))]
    if (this.#seen.regions === null || this.#unseen.regions === null)
      return edit[side].map((line) => (replaced.length > 0 ? replaced : [bluntReach(this.#unseen, line)]))

    // What stands under the same header as the lines that it replaces is reached by the tests that ran those.
    const headers = new Set(
      edit[this.#side].flatMap((line) => {
        const region = this.#seen.regionAt(line)
        return region ? this.#seen.headerOf(this.#outermostChanged(region, this.#side).first) : []
      }),
    )
    return edit[side].map((line) => {
      const innermost = this.#unseen.regionAt(line)
      if (!innermost) return ['top-level']
      const region = this.#outermostChanged(innermost, side)
      const header = this.#change.counterpart[side].get(this.#unseen.headerOf(region.first))
      const takesTheirPlace =
        region.kind !== 'function' && this.#keptLines(region, side).length === 0 && headers.has(header!)
      return takesTheirPlace ? replaced : this.#ofUnseenRegion(region)
    })
  }

  #ofUnseenRegion(region: Region | null): Reach[] {
    if (region === null) return ['top-level']
    if (!this.#reaches.has(region)) this.#reaches.set(region, this.#findWays(region))
    return this.#reaches.get(region)!
  }

  #findWays(region: Region): Reach[] {
    if (region.kind === 'function') {
      const namesakes = this.#seen.functions.filter(({ identity }) => identity === region.identity)
      return namesakes.map(({ first }) => this.ofSeenLine(first))
    }
    const kept = this.#keptLines(region, otherSide(this.#side))
    if (kept.length > 0) return [...new Set(kept.map((line) => this.ofSeenLine(line)))]
    return this.#ofUnseenRegion(this.#neighbour(region, 1) ?? this.#neighbour(region, -1) ?? region.parent)
  }

  /** The statement after or before a new one. What ran either of them came to the place between. */
  #neighbour(region: Region, step: 1 | -1): Region | undefined {
    if (region.parent?.kind !== 'body') return undefined
    const { first, last, children } = region.parent
    const stays = this.#change.counterpart[otherSide(this.#side)]
    let line = step > 0 ? region.last + 1 : region.first - 1
    while (line >= first && line <= last && !stays.has(line)) line += step
    return children.find(
      (sibling) => sibling.kind === 'statement' && (step > 0 ? sibling.first : sibling.last) === line,
    )
  }

  #outermostChanged(region: Region, side: Side): Region {
    const { parent } = region
    return parent && this.#keptLines(parent, side).length === 0 ? this.#outermostChanged(parent, side) : region
  }

  /** The lines of a region that the change leaves alone, by their numbers on the other side. */
  #keptLines(region: Region, side: Side): number[] {
    if (!this.#kept.has(region)) {
      const lines = (side === this.#side ? this.#seen : this.#unseen).codeLinesIn(region)
      this.#kept.set(
        region,
        lines.flatMap((line) => this.#change.counterpart[side].get(line) ?? []),
      )
    }
    return this.#kept.get(region)!
  }

  /** With no structure, a line that has no record of its own could be a part of any statement. */
  #ofBareLine(line: number): Reach {
    const span = { first: line, last: line }
    const hasRecord = this.#coverage.isExecutable(span) ?? STARTS_STATEMENT.test(this.#seen.code[line - 1])
    return hasRecord ? span : bluntReach(this.#seen, line)
  }
}

function bluntReach(outline: Outline, line: number): Reach {
  return /^\s/.test(outline.code[line - 1]) ? WHOLE_FILE : 'top-level'
}
