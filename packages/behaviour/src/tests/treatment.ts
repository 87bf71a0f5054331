import type { Node } from '@babel/types'
import {
  bare,
  calleeName,
  chainOf,
  importOf,
  initOf,
  isCall,
  isData,
  isFunction,
  isMember,
  isOfProject,
  isTypeWrapper,
  stringOf,
} from '@test-overlap/syntax'
import type { Binding, Call, SuiteTree } from '@test-overlap/syntax'
import { QUERIES, READS, STATELESS_MODULE } from '../vocabulary.js'
import { isCheck } from './traits.js'

/**
 * How code treats an object that outlives the test, weakest first. `pass` hands plain data to other code, and `use`
 * hands over or calls any other object. Whether those two change it, only the run can say.
 */
export const TREATMENTS = ['read', 'pass', 'use', 'change'] as const
export type Treatment = (typeof TREATMENTS)[number]

const SENDS_CHANGE = /\b(?:POST|PUT|PATCH|DELETE)\b|\.(?:post|put|patch|del|delete)\(|method: *['"`](?!get)/i
const WRITES = /\+\+|--|[+-]=|\bthis\.[\w#.]+ *=[^=]|\.(?:push|pop|shift|set|add|delete)\(|\byield\b/

/** What one use of a shared name does to its object, short of a write that is plain to see. `within` is the code around it. */
export function treatmentOf(use: Node, binding: Binding, within: Node, file: SuiteTree): Treatment {
  const { scopes } = file
  let outer = use
  let parent = scopes.parentOf(outer)!
  while ((isMember(parent) && parent.object === outer) || isTypeWrapper(parent))
    [outer, parent] = [parent, scopes.parentOf(parent)!]
  const isWhole = outer === use
  const isSafeRequest = (call: Node | undefined): boolean =>
    call !== undefined && isCall(call) && onlyGets(call, file.textOf(within))

  // A mock remembers its calls and no more, which matters only to the tests that check them.
  if (isWhole && isPlainMock(binding, file)) return 'read'
  if (parent.type === 'TaggedTemplateExpression' || (isCall(parent) && parent.callee === outer)) {
    const method = isWhole || !isCall(parent) ? '' : calleeName(parent)
    if ((isWhole && binding.kind === 'import') || QUERIES.test(method) || READS.test(method) || isSafeRequest(parent))
      return 'read'
  } else if (isCall(parent)) {
    // As in `request(app).get('/')`.
    if (isCheck(parent) || isSafeRequest(scopes.parentOf(scopes.parentOf(parent)!))) return 'read'
  } else if (/^(?:Template|Binary|Unary|Update)\w+$/.test(parent.type) || scopes.isAssigned(outer)) {
    return 'read'
  } else if (!isWhole && (parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression')) {
    return 'pass'
  }
  const init = initOf(binding)
  if (!init) return 'use'
  if (changesUnseen(init, file)) return 'change'
  const isPlain =
    isData(init, scopes) || (/^(?:Object|Array)Expression$/.test(init.type) && !/\bnew\b/.test(file.textOf(init)))
  return isPlain ? 'pass' : 'use'
}

/** The run shows only what the measured code does. An object of another package's, or the test file's own, is not that. */
function changesUnseen(init: Node, file: SuiteTree): boolean {
  if (init.type === 'RegExpLiteral') return /[gy]/.test(init.flags)
  if (init.type === 'ObjectExpression') return /\bthis\b/.test(file.textOf(init)) && WRITES.test(file.textOf(init))
  if (init.type !== 'NewExpression' && !isCall(init)) return false
  if (isFunction(bare(init.callee)) || /Once\(/.test(file.textOf(init))) return true
  const maker = file.scopes.bindingOf(chainOf(init.callee).root)
  const source = maker && importOf(maker, file.scopes)
  if (!source) return maker !== undefined && WRITES.test(file.textOf(maker.declaration))
  return !isOfProject(source) && !STATELESS_MODULE.test(source.specifier) && file.runnerName(maker.id) !== 'vi'
}

/** One with answers queued up gives another to each test that calls it. */
function isPlainMock({ declaration, name, isReassigned }: Binding, file: SuiteTree): boolean {
  const text = declaration.type === 'VariableDeclarator' && !isReassigned ? file.textOf(declaration) : ''
  const made = new RegExp(
    `${name.replaceAll('$', '\\$')}\\s*[:=]\\s*(?:vi\\.hoisted\\(\\(\\) => )?(?:vi|jest)\\.(?:fn|spyOn)\\b`,
  )
  return made.test(text) && !/Once\(/.test(text)
}

/** By the rules of HTTP, a GET leaves the server as it was. */
function onlyGets(call: Call, textAround: string): boolean {
  const name = calleeName(call)
  const [path, ...more] = call.arguments
  const text = path?.type === 'TemplateLiteral' ? path.quasis[0].value.raw : path && stringOf(path)
  if (name === 'get' || name === 'head') return more.length === 0 && text?.startsWith('/') === true
  return /^(?:request|fetch|inject)$/.test(name) && isMember(call.callee) && !SENDS_CHANGE.test(textAround)
}
