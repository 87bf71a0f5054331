import type { Node } from '@babel/types'
import { bare, LineTable, parseSource, propertyOf, walk } from '@test-overlap/syntax'
import type { Position } from '@test-overlap/syntax'

/** Tells the places under `if (import.meta.vitest)`, which are test code in a file of source. */
export function inSourceTestsOf(text: string, file: string): (place: Position) => boolean {
  const ast = text.includes('import.meta.vitest') ? parseSource(text, file) : null
  if (!ast) return () => false
  const spans: [start: number, end: number][] = []
  walk(ast.program, null, (node) => {
    if (node.type === 'IfStatement' && needsVitest(node.test))
      spans.push([node.consequent.start!, node.consequent.end!])
    return null
  })
  const lines = new LineTable(text)
  return ({ line, column }) => {
    const offset = lines.offsetOf(line, column)
    return spans.some(([start, end]) => start <= offset && offset < end)
  }
}

function needsVitest(condition: Node): boolean {
  const node = bare(condition)
  if (node.type === 'LogicalExpression') return node.operator === '&&' && [node.left, node.right].some(needsVitest)
  return node.type === 'MemberExpression' && bare(node.object).type === 'MetaProperty' && propertyOf(node) === 'vitest'
}
