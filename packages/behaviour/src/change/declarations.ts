import type { CallExpression, Node } from '@babel/types'
import {
  bare,
  callbackOf,
  calleeName,
  chainOf,
  initOf,
  isCall,
  parseSource,
  shortHash,
  stringOf,
  SuiteTree,
  walk,
} from '@test-overlap/syntax'
import { FileResolver } from '../tests/file-resolver.js'

/** One call that declares a test or a table of them. */
export interface Declaration {
  /** Its column counts from 0. */
  line: number
  column: number
  /** Equal for declarations that differ only in their title, layout, comments and the names of their own variables. */
  text: string
  title: string
  /** The titles of the suites around it. */
  suites: string
}

/** Null for a file that does not parse. `path` places the modules that a test loads by a relative path. */
export function declarationsIn(text: string, path: string): Declaration[] | null {
  const tree = parseSource(text, path)
  if (!tree) return null
  const file = new SuiteTree(text, tree)
  const shared = new FileResolver(file, path, {})
  const textOf = (node: Node): string =>
    shared
      .outline(node)
      .map((part) => (typeof part === 'string' ? part : file.textOf(part)))
      .join('')
  const titleOf = ({ arguments: [title] }: CallExpression): string => (title ? (stringOf(title) ?? textOf(title)) : '')
  const isSkipped = (call: Node): boolean =>
    chainOf(call).names.some((name) => name === 'skip' || name === 'todo') || file.textOf(call).startsWith('x')
  const rowsOf = (table: Node): Node => {
    const binding = file.scopes.bindingOf(table)
    return (binding && initOf(binding)) ?? table
  }

  const declarations: Declaration[] = []
  walk(file.program, '' as string | null, (node, _, suites) => {
    if (suites === null || node.type !== 'CallExpression') return suites
    const role = file.roles.get(node) ?? (looksLikeTest(node, file) ? 'test' : null)
    if (role === 'suite') return `${suites}\n${titleOf(node)}`
    if (role !== 'test') return role === 'hook' ? null : suites
    const callee = bare(node.callee)
    const table =
      callee.type === 'TaggedTemplateExpression'
        ? callee.quasi.expressions
        : isCall(callee) && /^(?:each|for)$/.test(calleeName(callee))
          ? callee.arguments.map(rowsOf)
          : []
    const body = callbackOf(node)
    // One that was skipped is new once it runs.
    const isIdle =
      isSkipped(node) || [...file.scopes.ancestorsOf(node)].some((each) => file.roles.has(each) && isSkipped(each))
    const parts = body ? [body] : node.arguments.slice(1)
    const { line, column } = node.loc!.start
    declarations.push({
      line,
      column,
      text: shortHash(String(isIdle), ...[...table, ...parts].map(textOf)),
      title: titleOf(node),
      suites,
    })
    return null
  })
  return declarations
}

/** A project may give `test` a name of its own, such as `itOnLinux`. */
function looksLikeTest(call: CallExpression, file: SuiteTree): boolean {
  const [title] = call.arguments
  const isTitled = title?.type === 'StringLiteral' || title?.type === 'TemplateLiteral'
  const { root } = chainOf(call)
  return (
    isTitled &&
    callbackOf(call) !== undefined &&
    !file.declaresTests(call) &&
    /^(?:it|test)|(?:It|Test)$/.test(file.textOf(root))
  )
}
