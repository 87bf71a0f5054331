import type { File, Node } from '@babel/types'
import { parseSource, walk } from '../src/index.js'

export function parsed(text: string, path = 'a.ts'): File {
  const file = parseSource(text, path)
  if (!file) throw new Error(`The case does not parse: ${text}`)
  return file
}

/** In the order of the text. */
export function nodesIn(file: File, isWanted: (node: Node) => boolean): Node[] {
  const nodes: Node[] = []
  walk(file.program, null, (node) => {
    if (isWanted(node)) nodes.push(node)
    return null
  })
  return nodes.sort((a, b) => a.start! - b.start!)
}

export function lastNamed(file: File, name: string): Node {
  return nodesIn(file, (node) => 'name' in node && node.name === name).at(-1)!
}

/** The expression that the file's last statement consists of. */
export function lastExpression({ program }: File): Node {
  const last = program.body.at(-1)
  if (last?.type !== 'ExpressionStatement') throw new Error('The case does not end in an expression.')
  return last.expression
}
