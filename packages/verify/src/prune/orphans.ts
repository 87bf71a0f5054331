import type { File, ImportDeclaration, Node, ObjectPattern } from '@babel/types'
import { walk } from '@test-overlap/syntax'
import type { Span } from './text-edit.js'

interface Binding {
  name: string
  /** What declares this name alone. */
  node: Node
  /** The list that `node` is in, and the statement that goes when all of the list has. */
  siblings: readonly Node[]
  statement: Node
}

/** The imports and helper functions that only removed code used. Any mention of a name counts as a use of it. */
export function orphansOf(ast: File, removed: ReadonlySet<Node>, text: string): Span[] {
  const mentions = new Map<string, Node[]>()
  const bindings: Binding[] = []
  let hasJsx = false
  walk(ast.program, false, (node, parent, isRemoved) => {
    const isMember = parent.type === 'MemberExpression' && node === parent.property && !parent.computed
    if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && !isMember) {
      if (!mentions.has(node.name)) mentions.set(node.name, [])
      mentions.get(node.name)!.push(node)
    }
    if (isRemoved || removed.has(node)) return true
    hasJsx ||= node.type === 'JSXElement' || node.type === 'JSXFragment'
    if (parent.type === 'Program' || parent.type === 'BlockStatement') bindings.push(...bindingsOf(node))
    return false
  })

  const gone = new Set(removed)
  const orphans = new Set<Binding>()
  const isIn = (inner: Node, outer: Node): boolean => outer.start! <= inner.start! && inner.end! <= outer.end!
  const isOrphan = (binding: Binding): boolean => {
    // JSX uses its factory without naming it.
    if (orphans.has(binding) || (hasJsx && /^(?:React|h|jsx|Fragment)$/.test(binding.name))) return false
    const uses = mentions.get(binding.name)!.filter((mention) => !isIn(mention, binding.node))
    return uses.length > 0 && uses.every((use) => [...gone].some((node) => isIn(use, node)))
  }
  for (let next = bindings.find(isOrphan); next; next = bindings.find(isOrphan)) {
    orphans.add(next)
    gone.add(next.node)
  }
  return [...orphans].map((orphan) => spanOf(orphan, gone, text))
}

function bindingsOf(statement: Node): Binding[] {
  const alone = (name: string): Binding[] => [{ name, node: statement, siblings: [statement], statement }]
  if (statement.type === 'ImportDeclaration') return importBindings(statement)
  if (statement.type === 'FunctionDeclaration') return alone(statement.id!.name)
  if (statement.type !== 'VariableDeclaration' || statement.declarations.length > 1) return []
  const [{ id, init }] = statement.declarations
  const isRequire =
    init?.type === 'CallExpression' && init.callee.type === 'Identifier' && init.callee.name === 'require'
  // Any other value may have been made for its side effects.
  if (id.type === 'Identifier') return isRequire || init?.type.endsWith('FunctionExpression') ? alone(id.name) : []
  return isRequire && id.type === 'ObjectPattern' ? requireBindings(id, statement) : []
}

function importBindings(statement: ImportDeclaration): Binding[] {
  const { specifiers } = statement
  return specifiers.map((node) => ({ name: node.local.name, node, siblings: specifiers, statement }))
}

function requireBindings({ properties }: ObjectPattern, statement: Node): Binding[] {
  if (properties.some(({ type }) => type === 'RestElement')) return []
  return properties.flatMap((node) =>
    node.type === 'ObjectProperty' && node.value.type === 'Identifier'
      ? { name: node.value.name, node, siblings: properties, statement }
      : [],
  )
}

/** A name goes with the comma between it and the next that stays, or else the one before. */
function spanOf({ node, siblings, statement }: Binding, gone: ReadonlySet<Node>, text: string): Span {
  if (siblings.every((sibling) => gone.has(sibling))) return statement
  const group = siblings.filter(({ type }) => type === node.type)
  const index = group.indexOf(node)
  if (group.slice(index + 1).some((sibling) => !gone.has(sibling)))
    return { start: node.start, end: group[index + 1].start, isPart: true }
  if (group.some((sibling) => !gone.has(sibling))) return { start: group[index - 1].end, end: node.end, isPart: true }
  // `import a, { b } from` loses its whole default or named part.
  if (node === siblings[0])
    return { start: node.start, end: node.end! + /^\s*,\s*/.exec(text.slice(node.end!))![0].length, isPart: true }
  const last = group.at(-1)!
  return {
    start: siblings[0].end,
    end: node.type === 'ImportSpecifier' ? text.indexOf('}', last.end!) + 1 : last.end,
    isPart: true,
  }
}
