// Pastes tests word for word within their own files.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from '@babel/parser'

export const pasteTitle = (number) => `paste ${number}: `

/** The declarations whose tests all passed, and that are statements with a title written out. */
export function pastableTests({ tests }, root) {
  const declared = tests.filter(({ declaration }) => declaration !== null)
  const unfit = new Set(declared.filter((test) => test.status !== 'passed' || test.keep).map((it) => it.declaration))
  const fit = new Map(declared.filter((test) => !unfit.has(test.declaration)).map((it) => [it.declaration, it]))
  const statementsByFile = new Map()
  return [...fit].flatMap(([declaration, { file, line }]) => {
    if (!statementsByFile.has(file)) statementsByFile.set(file, titledCallsIn(join(root, file)))
    const found = statementsByFile.get(file).get(/\d+:\d+$/.exec(declaration)?.[0])
    return found ? [{ file, line, ...found }] : []
  })
}

/** By `line:column`. */
export function titledCallsIn(path) {
  const calls = new Map()
  const visit = (node) => {
    const block = node.type === 'Program' || node.type === 'BlockStatement' ? node.body : []
    for (const statement of block) {
      const title = titleOf(statement)
      if (!title) continue
      const { start, end, loc } = statement
      const endsSuite = !block.some((later) => later.start > start && titleOf(later))
      const place = { start, end, titleAt: title.start + 1, suiteEnd: block.at(-1).end, endsSuite }
      calls.set(`${loc.start.line}:${loc.start.column}`, place)
    }
    for (const child of Object.values(node).flat()) if (typeof child?.type === 'string') visit(child)
  }
  if (!/\.[cm]?[jt]sx?$/.test(path)) return calls
  const plugins = ['typescript', 'decorators-legacy', ...(/\.[cm]?ts$/.test(path) ? [] : ['jsx'])]
  visit(parse(readFileSync(path, 'utf8'), { sourceType: 'unambiguous', errorRecovery: true, plugins }).program)
  return calls
}

function titleOf({ expression }) {
  const [title, next] = expression?.type === 'CallExpression' ? expression.arguments : []
  return next && (title.type === 'StringLiteral' || title.type === 'TemplateLiteral') ? title : undefined
}

/** The text with its pastes, and the line to which each original has moved. */
export function withPastes(text, pastes) {
  const insertions = pastes.map(({ number, isFar, start, end, titleAt, suiteEnd }) => ({
    at: isFar ? suiteEnd : end,
    isFar,
    added: `\n\n${text.slice(start, titleAt)}${pasteTitle(number)}${text.slice(titleAt, end)}`,
  }))
  const movedLines = pastes.map(({ line, start }) =>
    insertions.filter(({ at }) => at <= start).reduce((sum, { added }) => sum + added.split('\n').length - 1, line),
  )
  // From the end, so that offsets hold. A paste beside the last test of a suite stays ahead of the others there.
  insertions.sort((a, b) => b.at - a.at || b.isFar - a.isFar)
  return { text: insertions.reduce((all, { at, added }) => all.slice(0, at) + added + all.slice(at), text), movedLines }
}
