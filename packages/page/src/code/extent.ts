import type { CodeLine, Token } from './tokens.js'

const MOST_LINES = 2000

const codeIn = ({ tokens }: CodeLine): Token[] => tokens.filter(({ kind }) => kind !== 'space' && kind !== 'comment')
const indentOf = ({ tokens: [first] }: CodeLine): number => (first?.kind === 'space' ? first.text.length : 0)

/**
 * The first and last line of the declaration at a line, all counted from 1. A run records only where a test starts, so
 * this follows brackets and indentation. `otherStarts` are the lines of the file's tests, in case those mislead.
 */
export function extentAt(lines: readonly CodeLine[], line: number, otherStarts: ReadonlySet<number>): [number, number] {
  const indent = indentOf(lines[line - 1])
  let first = line
  while (first > 1 && isAnnotation(codeIn(lines[first - 2]))) first--

  let last = line
  let depth = 0
  let statement: Token[] = []
  for (let number = line; number <= Math.min(lines.length, line + MOST_LINES); number++) {
    const current = lines[number - 1]
    const code = codeIn(current)
    if (code.length === 0) continue
    const isDeeper = indentOf(current) > indent
    if (number > line && !isDeeper && otherStarts.has(number)) break
    if (number > line && depth === 0 && !current.isContinued) {
      if (!isDeeper && code[0].text !== '{' && !isAnnotation(statement)) break
      statement = []
    }
    for (const token of code) {
      statement.push(token)
      if (token.kind === 'mark' && '([{'.includes(token.text)) depth++
      else if (token.kind === 'mark' && ')]}'.includes(token.text)) depth = Math.max(0, depth - 1)
    }
    last = number
  }
  return [first, last]
}

/** One that is followed on its line by a whole method is not waiting for another. */
function isAnnotation(code: readonly Token[]): boolean {
  return code[0]?.text === '@' && !/^[};]$/.test(code.at(-1)!.text)
}
