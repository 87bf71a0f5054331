import type { CallExpression } from '@babel/types'
import { textHashOf } from './hash.js'
import { chainOf, isFunction, rootNameOf } from './nodes.js'
import { parseSource, walk } from './parse.js'
import type { Position } from './positions.js'
import { SUITE_ALIASES, SUITE_NAMES } from './runner-names.js'

/** A call that may declare a test. Its position is that of its start. */
export interface PossibleDeclaration extends Position {
  textHash: string
  title: { start: Position; end: Position }
  /** The titles of the suites that it is written in, outermost first. Null stands for a computed one. */
  suites: (string | null)[]
}

const SUITES = new Set<string | undefined>([...SUITE_NAMES, ...SUITE_ALIASES])

/** In the order of the text. A project's own function can declare a test, so no call is left out for its name. */
export function possibleDeclarationsIn(text: string, file: string): PossibleDeclaration[] {
  const ast = parseSource(text, file)
  if (!ast) return []
  const found: PossibleDeclaration[] = []
  walk<(string | null)[]>(ast.program, [], (node, _, suites) => {
    if (node.type !== 'CallExpression' || node.arguments.length < 2) return suites
    const { line, column } = node.loc!.start
    const textHash = textHashOf(text.slice(node.start!, node.end!))
    found.push({ line, column, textHash, title: node.arguments[0].loc!, suites })
    return SUITES.has(rootNameOf(node)) && node.arguments.some(isFunction) ? [...suites, fixedTitleOf(node)] : suites
  })
  return found
}

function fixedTitleOf({ callee, arguments: [title] }: CallExpression): string | null {
  const isTable = chainOf(callee).names.some((name) => name === 'each' || name === 'for')
  return title.type === 'StringLiteral' && !isTable ? title.value : null
}
