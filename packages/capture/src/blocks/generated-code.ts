import type { File } from '@babel/types'
import { BlockKind } from '@test-overlap/core'
import { lowerBound } from '@test-overlap/syntax'
import { findBlocks } from './find-blocks.js'
import type { Block } from './find-blocks.js'

// A mapping may point at the indentation, parenthesis or annotation in front of the code that it stands for.
const LEAD_IN = /(?:[\s(;]|\/\*.*?\*\/)*/sy

/** The blocks of the code that really runs, searchable by offset. */
export class GeneratedCode {
  readonly ast: File
  readonly blocks: readonly Block[]
  readonly code: string
  readonly #nested: Block[]
  readonly #starts: number[]
  readonly #outer = new Map<Block, Block | undefined>()
  readonly #elseOf = new Map<Block, Block>()

  constructor(code: string, ast: File) {
    const blocks = findBlocks(ast, code)
    this.ast = ast
    this.blocks = blocks
    this.code = code
    this.#nested = blocks
      // The body of a label runs as often as the label, and no counter may come between the two.
      .filter(({ kind, parent }) => kind !== BlockKind.ImplicitElse && parent.type !== 'LabeledStatement')
      .sort((a, b) => a.start - b.start || b.end - a.end)
    this.#starts = this.#nested.map(({ start }) => start)
    const open: Block[] = []
    for (const block of this.#nested) {
      while (open.length > 0 && open.at(-1)!.end <= block.start) open.pop()
      this.#outer.set(block, open.at(-1))
      open.push(block)
    }
    for (const block of blocks) if (block.instead) this.#elseOf.set(block.instead.consequent, block)
  }

  /** The innermost block around the code that a mapping points at. */
  blockAt(mapped: number): Block | undefined {
    LEAD_IN.lastIndex = mapped
    const offset = LEAD_IN.test(this.code) ? LEAD_IN.lastIndex : mapped
    let block: Block | undefined = this.#nested[lowerBound(this.#starts, offset + 1) - 1]
    while (block && block.end <= offset) block = this.outerOf(block)
    return block
  }

  outerOf(block: Block): Block | undefined {
    return this.#outer.get(block)
  }

  /** The block that creates the function in which `block` is. */
  outsideFunctionOf(block: Block): Block | undefined {
    const body = block.kind === BlockKind.Function ? block : block.within
    return typeof body === 'object' ? this.outerOf(body) : block
  }

  /** The other arm of the `if` whose `then` arm starts with `first`, provided that the `if` is `statement`. */
  otherArm(statement: Block, first: Block): Block | undefined {
    for (let arm: Block | undefined = first; arm; arm = this.outerOf(arm)) {
      if (arm.kind !== BlockKind.Then) continue
      const { parent } = arm
      if (parent !== statement.node || parent.type !== 'IfStatement') return undefined
      // A coverage tool that ran before us has written the `else` out.
      return this.#elseOf.get(arm) ?? (parent.alternate ? this.blockAt(parent.alternate.start!) : undefined)
    }
    return undefined
  }
}
