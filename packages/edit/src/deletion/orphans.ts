import type { ImportDeclaration, Node, ObjectPattern, VariableDeclaration } from '@babel/types'
import { groupBy } from '@test-overlap/core'
import { isWithin, walk } from '@test-overlap/syntax'
import { specifierOf } from '../imports.js'
import type { Imports, Module } from '../imports.js'
import type { TestTree } from '../test-tree.js'
import { loadsAnEffect } from './effects.js'
import { isInert } from './inert.js'
import type { Span } from './text-edit.js'

interface Binding {
  /** The identifier that declares it. */
  id: Node & { name: string }
  /** What declares this name alone. */
  node: Node
  /** The list that `node` is in, and the statement that goes when all of the list has. */
  siblings: readonly Node[]
  statement: Node
}

export interface Orphans {
  spans: Span[]
  /** The names that nothing reads any more, and that stay because of what else their code may do. */
  unused: (Node & { name: string })[]
}

const USUAL_JSX_FACTORIES = ['React', 'h', 'jsx', 'createElement', 'Fragment']

/** The imports, helpers, constants and types that only removed code used. */
export function orphansOf({ file, tree }: Module, removed: ReadonlySet<Node>, imports: Imports): Orphans {
  const { ast, text, definitions } = tree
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

  // JSDoc names types where the parser sees only a comment.
  const documented = (ast.comments ?? [])
    .filter((comment) => /^\*[^]*@\w+\s+\{/.test(comment.value))
    .filter((comment) => ![...removed].some((node) => isWithin(comment, node)))
    .flatMap(({ value }) => value.match(/(?<=@\w+\s+)\{.*\}/g) ?? [])
    .flatMap((type) => type.match(/[\w$]+/g) ?? [])
  const usedUnseen = new Set([...factories, ...documented])

  const declarationsOf = declarationsIn(
    tree,
    bindings.filter(({ id }) => !usedUnseen.has(id.name)),
  )
  const uses = new Map(bindings.map((binding) => [binding, new Set<Node>()]))
  for (const mention of definitions.mentionsIn(ast.program))
    for (const binding of declarationsOf(mention)) uses.get(binding)!.add(mention)

  const gone = new Set(removed)
  const [orphans, bereft] = [new Set<Binding>(), new Set<Binding>()]
  for (const node of gone) {
    for (const mention of definitions.mentionsIn(node)) {
      for (const binding of declarationsOf(mention)) {
        bereft.add(binding)
        uses.get(binding)!.delete(mention)
        if (uses.get(binding)!.size > 0 || !(isLoad(binding) || isInert(binding.node, definitions.scopes))) continue
        orphans.add(binding)
        gone.add(binding.node)
      }
    }
  }
  const isGone = (node: Node): boolean => [node, ...tree.ancestorsOf(node)].some((each) => gone.has(each))
  const unread = [...bereft].filter(
    (binding) => !isGone(binding.node) && [...uses.get(binding)!].every((use) => definitions.scopes.isAssigned(use)),
  )
  const unnamed = unread.filter((binding) => uses.get(binding)!.size === 0 && holdsResult(binding.node, text))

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
      : withoutNames(statement)
  })
  const parts = [...orphans].filter(({ statement }) => !emptied.has(statement))
  return {
    spans: [
      ...wholes,
      ...parts.map((orphan) => partOf(orphan, gone, text)),
      ...unnamed.map(({ statement }) => withoutNames(statement)),
    ],
    unused: unread.filter((binding) => !unnamed.includes(binding)).map(({ id }) => id),
  }
}

/**
 * Gives the declarations that a mention may use. In a type that is any of its name, since a type and a value can share
 * one, and a declaration that is wrongly taken out breaks the file.
 */
function declarationsIn(tree: TestTree, bindings: readonly Binding[]): (mention: Node & { name: string }) => Binding[] {
  const { scopes } = tree.definitions
  const byName = groupBy(bindings, ({ id }) => id.name)
  const byTarget = groupBy(bindings, ({ id }) => scopes.bindingOf(id))
  return (mention) => {
    const target = scopes.bindingOf(mention)
    const mayBeType = !target || /^(?:TS|Export|Generic|Qualified)/.test(scopes.parentOf(mention)!.type)
    const found = mayBeType ? byName.get(mention.name) : byTarget.get(target)
    return (
      found?.filter(({ node, statement }) => !isWithin(mention, node) && isWithin(mention, scopeOf(statement))) ?? []
    )
  }

  function scopeOf(statement: Node): Node {
    const isHoisted = statement.type === 'FunctionDeclaration' || ('kind' in statement && statement.kind === 'var')
    return isHoisted ? tree.ast.program : scopes.parentOf(statement)!
  }
}

function isLoad({ statement }: Binding): boolean {
  return statement.type === 'ImportDeclaration' || isRequire(statement)
}

function isRequire(statement: Node): boolean {
  const init = statement.type === 'VariableDeclaration' ? statement.declarations[0].init : null
  return init?.type === 'CallExpression' && init.callee.type === 'Identifier' && init.callee.name === 'require'
}

/** Whether a variable holds what a call gave, so that the call can stand without it. */
function holdsResult(statement: Node, text: string): boolean {
  const init = statement.type === 'VariableDeclaration' ? statement.declarations[0].init : null
  const isCall = init?.type === 'CallExpression' || init?.type === 'AwaitExpression'
  return isCall && !init.extra?.parenthesized && /^(?!function\b|class\b)[\w$]/.test(text.slice(init.start!, init.end!))
}

function withoutNames(statement: Node): Span {
  return { start: statement.start, end: (statement as VariableDeclaration).declarations[0].init!.start, isPart: true }
}

function bindingsOf(statement: Node): Binding[] {
  const alone = (id: Binding['id']): Binding[] => [{ id, node: statement, siblings: [statement], statement }]
  if (statement.type === 'ImportDeclaration') return importBindings(statement)
  if ('declare' in statement && statement.declare) return []
  if (/^(?:Function|Class|TS(?:Interface|TypeAlias|Enum))Declaration$/.test(statement.type))
    return alone((statement as Node & Pick<Binding, 'id'>).id)
  if (statement.type !== 'VariableDeclaration' || statement.declarations.length > 1) return []
  const [{ id }] = statement.declarations
  if (id.type === 'Identifier') return statement.kind.includes('using') ? [] : alone(id)
  return isRequire(statement) && id.type === 'ObjectPattern' ? requireBindings(id, statement) : []
}

function importBindings(statement: ImportDeclaration): Binding[] {
  const { specifiers } = statement
  return specifiers.map((node) => ({ id: node.local, node, siblings: specifiers, statement }))
}

function requireBindings({ properties }: ObjectPattern, statement: Node): Binding[] {
  if (properties.some(({ type }) => type === 'RestElement')) return []
  return properties.flatMap((node) =>
    node.type === 'ObjectProperty' && node.value.type === 'Identifier'
      ? { id: node.value, node, siblings: properties, statement }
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
