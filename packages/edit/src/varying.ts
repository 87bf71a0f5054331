import type { CallExpression, Node } from '@babel/types'
import { declarationsOf, isWithin, nameOfKey } from '@test-overlap/syntax'
import type { Binding } from '@test-overlap/syntax'
import { Imports, specifierOf } from './imports.js'
import type { Module } from './imports.js'
import type { TestTree } from './test-tree.js'

export { Imports }

const ENVIRONMENT =
  /\b(?:process|Deno|Bun)\s*\??\.\s*(?:env|platform|arch|versions?|argv|build)\b|\bimport\.meta\.env\b|\bos\.(?:platform|type|arch|release)\b|\btypeof (?:window|document|navigator|Deno|Bun)\b|[=(]\s*process\s*(?:[;)]|$)/m
const ENVIRONMENT_MODULE = /^(?:(?:node:)?(?:os|process)|std-env|ci-info|is-(?:ci|windows|wsl)|semver)$/

/**
 * Whether a declaration has other rows, or is skipped, under another variable or platform. What one run shows of it
 * then says nothing about the others.
 */
export function variesWithEnvironment(module: Module, declaration: CallExpression, imports: Imports): boolean {
  const seen = new Set<Node>()
  const varies = ({ file, tree }: Module, node: Node): boolean => {
    if (seen.has(node)) return false
    seen.add(node)
    if (ENVIRONMENT.test(tree.textOf(node))) return true
    const statement = tree.parentOf(node)
    const specifier = /^(?:Import\w*Specifier|VariableDeclarator)$/.test(node.type) ? specifierOf(statement) : undefined
    if (specifier !== undefined) {
      const source = imports.follow(file, specifier)
      if (!source) return ENVIRONMENT_MODULE.test(specifier)
      return exportedAs(source.tree, node).some((part) => varies(source, part))
    }
    return tree.definitions
      .usedBy(node)
      .some((binding) => sourcesOf(tree, binding).some((part) => varies({ file, tree }, part)))
  }
  return controlsOf(module.tree, declaration).some((node) => varies(module, node))
}

/** The tables, loops and conditions that decide which tests a declaration makes. */
export function controlsOf(tree: TestTree, declaration: CallExpression): Node[] {
  const optionsOf = (call: CallExpression): Node[] => call.arguments.filter(({ type }) => type === 'ObjectExpression')
  return [declaration, ...tree.ancestorsOf(declaration)]
    .flatMap((node): (Node | null | undefined)[] => {
      if (node.type === 'CallExpression') return [node.callee, ...optionsOf(node)]
      if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') return [node.right]
      if (node.type === 'ForStatement') return [node.init, node.test]
      if (node.type === 'LogicalExpression') return [node.left]
      if (node.type === 'SwitchStatement') return [node.discriminant]
      // An earlier `if (…) continue` or `return` leaves rows out.
      if (node.type === 'BlockStatement')
        return node.body.flatMap((each) =>
          each.type === 'IfStatement' && /^\{?\s*(?:continue|return|break)\b/.test(tree.textOf(each.consequent))
            ? each.test
            : [],
        )
      return 'test' in node ? [node.test] : []
    })
    .filter((node) => node !== null && node !== undefined)
}

/** The code that gives a name its value. */
function sourcesOf(tree: TestTree, binding: Binding): Node[] {
  return [...declarationsOf(binding), ...changesTo(tree, binding)]
}

/** The statements that assign to a name or call a method of it, and what decides whether they run. */
function changesTo(tree: TestTree, { kind, declaration, references }: Binding): Node[] {
  if (kind !== 'variable') return []
  const change =
    /^[\w$]+(?:\s*(?:\[[^\]]*\]|\.[\w$]+))*\s*(?:[-+|&?]*=(?![=>])|\.(?:push|unshift|splice|pop|shift|add|set|delete)\()/
  return references.flatMap((mention) => {
    if (isWithin(mention, declaration) || !change.test(tree.text.slice(mention.start!, mention.end! + 80))) return []
    const around = tree.ancestorsOf(mention)
    const conditions = around.flatMap((node) => (node.type === 'IfStatement' ? node.test : []))
    return [...around.filter(({ type }) => type === 'ExpressionStatement').slice(0, 1), ...conditions]
  })
}

/** The code behind an imported name: its definition where the module has one, or else the whole module. */
function exportedAs(source: TestTree, importer: Node): Node[] {
  const bindings = namesTakenBy(importer).flatMap((name) => source.definitions.atTopLevel(name) ?? [])
  return bindings.length > 0 ? bindings.flatMap((binding) => sourcesOf(source, binding)) : [source.ast.program]
}

/** What an import specifier, or a declarator with `require`, takes from its module, as that module names it. */
function namesTakenBy(importer: Node): string[] {
  if (importer.type === 'ImportSpecifier') return [nameOfKey(importer.imported, false)!]
  if (importer.type !== 'VariableDeclarator') return []
  const { id } = importer
  if (id.type !== 'ObjectPattern') return id.type === 'Identifier' ? [id.name] : []
  return id.properties.flatMap((each) => (each.type === 'ObjectProperty' && nameOfKey(each.key, each.computed)) || [])
}
