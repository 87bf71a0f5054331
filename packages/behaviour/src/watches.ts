import { callbackOf, parseSource, stringOf, SuiteTree } from '@test-overlap/syntax'
import type { Watch } from './run/file-run.js'

/** What the worker is to observe in a test file: the start of tests with equal bodies, and the rows of tables. */
export function watchesOf(text: string, path: string): Watch[] {
  const file = parseSource(text, path)
  if (!file) return []
  const tree = new SuiteTree(text, file)
  const tests = [...tree.roles].flatMap(([call, role]) => {
    if (role !== 'test' || call.type !== 'CallExpression' || call.arguments.length < 2) return []
    const [title, callback] = [stringOf(call.arguments[0]), callbackOf(call)]
    const isRow = title === null || call.callee.type === 'CallExpression'
    const pattern = isRow ? '' : `^${title.replace(/[^\w ]/g, (sign) => (sign < '\x7f' ? `\\${sign}` : sign))}$`
    return callback ? [{ title: pattern, isRow, body: tree.textOf(callback) }] : []
  })
  const hasTwin = (body: string): boolean => tests.filter((test) => test.body === body).length > 1
  return tests.flatMap(({ title, isRow, body }): Watch[] =>
    isRow ? [{ title, row: [] }] : hasTwin(body) ? [{ title, start: true }] : [],
  )
}
