import { BlockKind } from '@test-overlap/core'
import { LineTable, lowerBound } from '@test-overlap/syntax'
import type { Position } from '@test-overlap/syntax'
import type { Block } from './find-blocks.js'
import type { GeneratedCode } from './generated-code.js'
import type { Origin } from './source-map.js'
import { stateMachineAround } from './state-machines.js'

/** A block of the user's file, tied to the generated code: it ran as often as `plus`, less `minus`. */
export interface Link extends Position {
  block: Block
  plus: Block
  minus?: Block
  /** It stands for code that became a state machine, whose lines cannot be told. */
  isOpaque?: boolean
}

// Below this share of statements with a mapping at their very start, a map is too rough to find blocks with.
const PRECISE_SHARE = 0.5

/**
 * Follows each block of the original into the generated code. This way round, helpers that a transformer adds
 * are never blocks, and positions are the same under every transformer. Null when the map is too rough.
 */
export function linkFromOriginal(blocks: Block[], text: string, origin: Origin, code: GeneratedCode): Link[] | null {
  const lines = new LineTable(text)
  const mappings = origin.mappings
    .map(({ generated, line, column }) => ({ generated, original: lines.offsetOf(line, column) }))
    .sort((a, b) => a.original - b.original || a.generated - b.generated)
  const originals = mappings.map(({ original }) => original)

  const functions = blocks.filter(({ kind }) => kind === BlockKind.Function)

  // In a state machine the statements are cut up and moved, and some of its jumps have no mapping at all.
  const machines = new Map<Block['within'], Block>()
  for (const body of functions.filter(({ pauses }) => pauses)) {
    const isNested = (offset: number): boolean =>
      functions.some((inner) => inner !== body && body.start <= inner.at && inner.at <= offset && offset < inner.end)
    for (let index = lowerBound(originals, body.start); originals[index] < body.end && !machines.has(body); index++) {
      const target = code.blockAt(mappings[index].generated)
      const machine = target && stateMachineAround(target)
      if (machine && !isNested(originals[index])) machines.set(body, machine)
    }
  }
  const placeable = blocks.filter(({ within, kind }) => kind === BlockKind.Function || !machines.has(within))

  const statements = placeable.filter(({ kind }) => kind === BlockKind.Statement)
  const precise = statements.filter(({ start }) => originals[lowerBound(originals, start)] === start)
  if (precise.length < PRECISE_SHARE * statements.length) return null

  const follow = (block: Block): Block | undefined => {
    for (let index = lowerBound(originals, block.start); originals[index] < block.end; index++) {
      let target = code.blockAt(mappings[index].generated)
      if (!target) continue
      // Some transformers map nothing of `() => {}` before its body, which runs at other times than the block does.
      const offset = originals[index]
      for (const inner of offset === block.start ? [] : functions) {
        if (inner !== block && block.start <= inner.at && inner.start <= offset && offset < inner.end) {
          target &&= code.outsideFunctionOf(target)
        }
      }
      return target
    }
    // The transformer dropped it, as it does with types and dead code.
    return undefined
  }
  return placeable.flatMap((block): Link[] => {
    if (machines.has(block))
      return [{ ...lines.positionOf(block.at), block, plus: machines.get(block)!, isOpaque: true }]
    const plus = follow(block.instead?.statement ?? block)
    if (!plus) return []
    const link = { ...lines.positionOf(block.at), block, plus }
    if (!block.instead) return [link]
    const minus = follow(block.instead.consequent)
    const otherArm = minus && code.otherArm(plus, minus)
    return [otherArm ? { ...link, plus: otherArm } : { ...link, minus }]
  })
}

/** Takes the generated code's own blocks and places them by the map: for components, whose templates branch. */
export function linkFromGenerated(text: string, origin: Origin, code: GeneratedCode): Link[] {
  const lines = new LineTable(text, /\n/g)
  const offsets = origin.mappings.map(({ generated }) => generated)
  const lineOf = (offset: number): number => lines.positionOf(offset).line
  const placeOf = ({ start, end }: Block): Position | undefined => {
    const index = lowerBound(offsets, start)
    const nearby = [index, index - 1].find((at) => offsets[at] < end && lineOf(offsets[at]) === lineOf(start))
    return origin.mappings[nearby ?? (offsets[index] < end ? index : -1)]
  }

  const taken = new Set<string>()
  return code.blocks.flatMap((block): Link[] => {
    if (block.parent.type === 'LabeledStatement' && !block.instead) return []
    let place = placeOf(block)
    // An arm tells tests apart even when it has no position of its own.
    if (block.kind !== BlockKind.Statement && block.kind !== BlockKind.Function) {
      for (let outer = code.outerOf(block); outer && !place; outer = code.outerOf(outer)) place = placeOf(outer)
    }
    if (!place) return []
    let { column } = place
    while (taken.has(`${place.line}:${column}:${block.kind}`)) column++
    taken.add(`${place.line}:${column}:${block.kind}`)
    return [{ line: place.line, column, block, plus: block, isOpaque: stateMachineAround(block) !== undefined }]
  })
}

/** For code that runs as it was written. */
export function linkUnchanged(text: string, code: GeneratedCode): Link[] {
  const lines = new LineTable(text)
  return code.blocks.map((block) => ({
    ...lines.positionOf(block.at),
    block,
    plus: block.parent.type === 'LabeledStatement' && !block.instead ? code.blockAt(block.start)! : block,
  }))
}
