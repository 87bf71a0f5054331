import type { CallExpression, Node } from '@babel/types'
import { Imports, specifierOf } from './imports.js'
import type { Module } from './imports.js'
import { isWithin, namesIn } from './test-tree.js'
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
    return [...namesIn(node)].some((name) =>
      tree.definitionsOf(name, node).some((definition) => {
        return [definition, ...changesTo(tree, name, definition)].some((part) => varies({ file, tree }, part))
      }),
    )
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

/** The statements that assign to a name or call a method of it, and what decides whether they run. */
function changesTo(tree: TestTree, name: string, definition: Node): Node[] {
  if (definition.type !== 'VariableDeclarator') return []
  const change =
    /^[\w$]+(?:\s*(?:\[[^\]]*\]|\.[\w$]+))*\s*(?:[-+|&?]*=(?![=>])|\.(?:push|unshift|splice|pop|shift|add|set|delete)\()/
  return tree.mentionsOf(name).flatMap((mention) => {
    if (isWithin(mention, definition) || !change.test(tree.text.slice(mention.start!, mention.end! + 80))) return []
    const around = tree.ancestorsOf(mention)
    const conditions = around.flatMap((node) => (node.type === 'IfStatement' ? node.test : []))
    return [...around.filter(({ type }) => type === 'ExpressionStatement').slice(0, 1), ...conditions]
  })
}

/** The code behind an imported name: its definition where the module has one, or else the whole module. */
function exportedAs(source: TestTree, binding: Node): Node[] {
  const { program } = source.ast
  const wanted =
    binding.type === 'ImportSpecifier' ? binding.imported : binding.type === 'VariableDeclarator' ? binding.id : null
  const definitions = [...(wanted ? namesIn(wanted) : [])].flatMap((name) =>
    source.definitionsOf(name, program).flatMap((definition) => [definition, ...changesTo(source, name, definition)]),
  )
  return definitions.length > 0 ? definitions : [program]
}
