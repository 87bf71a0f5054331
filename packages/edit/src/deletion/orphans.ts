import type { ImportDeclaration, Node, ObjectPattern, VariableDeclaration } from '@babel/types'
import { isWithin, walk } from '@test-overlap/syntax'
import { specifierOf } from '../imports.js'
import type { Imports, Module } from '../imports.js'
import { loadsAnEffect } from './effects.js'
import type { Span } from './text-edit.js'

interface Binding {
  name: string
  /** What declares this name alone. */
  node: Node
  /** The list that `node` is in, and the statement that goes when all of the list has. */
  siblings: readonly Node[]
  statement: Node
}

const USUAL_JSX_FACTORIES = ['React', 'h', 'jsx', 'createElement', 'Fragment']

/**
 * The imports and helper functions that only removed code used. A mention in any scope counts as a use, since a type
 * and a value can share a name, and an import that is wrongly taken out breaks the file.
 */
export function orphansOf({ file, tree }: Module, removed: ReadonlySet<Node>, imports: Imports): Span[] {
  const { ast, text } = tree
  const bindings: Binding[] = []
  let hasJsx = false
  walk(ast.program, false, (node, parent, isRemoved) => {
    if (isRemoved || removed.has(node)) return true
    hasJsx ||= node.type === 'JSXElement' || node.type === 'JSXFragment'
    if (parent.type === 'Program' || parent.type === 'BlockStatement') bindings.push(...bindingsOf(node))
    return false
  })
  // JSX uses its factory without naming it.
  const pragmas = Array.from(text.matchAll(/@jsx(?:Frag)?\s+([\w$]+)/g), ([, name]) => name)
  const factories = hasJsx ? [...USUAL_JSX_FACTORIES, ...pragmas] : []

  const gone = new Set(removed)
  const orphans = new Set<Binding>()
  const isOrphan = (binding: Binding): boolean => {
    if (orphans.has(binding) || factories.includes(binding.name)) return false
    const uses = tree.definitions.mentionsOf(binding.name).filter((mention) => !isWithin(mention, binding.node))
    return uses.length > 0 && uses.every((use) => tree.ancestorsOf(use).some((node) => gone.has(node)))
  }
  for (let next = bindings.find(isOrphan); next; next = bindings.find(isOrphan)) {
    orphans.add(next)
    gone.add(next.node)
  }

  const emptied = new Set(
    [...orphans].flatMap((each) => (each.siblings.every((it) => gone.has(it)) ? each.statement : [])),
  )
  const stillLoaded = ast.program.body.flatMap((each) => (emptied.has(each) ? [] : (specifierOf(each) ?? [])))
  const wholes = [...emptied].map((statement): Span => {
    const specifier = specifierOf(statement)
    if (specifier === undefined || !loadsAnEffect(file, specifier, stillLoaded, imports)) return statement
    // The names go, and the module still loads.
    return statement.type === 'ImportDeclaration'
      ? { start: statement.start! + 'import'.length, end: statement.source.start, isPart: true, replacement: ' ' }
      : { start: statement.start, end: (statement as VariableDeclaration).declarations[0].init!.start, isPart: true }
  })
  const parts = [...orphans].filter(({ statement }) => !emptied.has(statement))
  return [...wholes, ...parts.map((orphan) => partOf(orphan, gone, text))]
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
function partOf({ node, siblings }: Binding, gone: ReadonlySet<Node>, text: string): Span {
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
