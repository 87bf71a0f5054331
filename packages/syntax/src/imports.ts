import type { Node } from '@babel/types'
import { bare, isCall, isMember, nameOfKey, propertyOf, stringOf } from './nodes.js'
import type { Binding, Scopes } from './scopes.js'

/** Where a name comes from. `path` is empty for the module as a whole. */
export interface Import {
  specifier: string
  path: string[]
}

/** For a name bound by `import`, or by `require` outside any function. */
export function importOf(binding: Binding, scopes: Scopes): Import | null {
  const { declaration, id } = binding
  if (binding.kind === 'import') {
    const { source } = scopes.parentOf(declaration) as Node & { source: Node }
    const name = declaration.type === 'ImportSpecifier' ? nameOfKey(declaration.imported, false)! : 'default'
    return { specifier: stringOf(source)!, path: declaration.type === 'ImportNamespaceSpecifier' ? [] : [name] }
  }
  if (declaration.type !== 'VariableDeclarator' || !declaration.init || binding.isReassigned) return null
  const required = binding.scope.type === 'Program' ? requiredBy(declaration.init) : null
  if (!required || declaration.id === id) return required
  const property = scopes.parentOf(id)
  if (property?.type !== 'ObjectProperty' || scopes.parentOf(property) !== declaration.id) return null
  const name = nameOfKey(property.key, property.computed)
  return name === null ? null : { ...required, path: [...required.path, name] }
}

function requiredBy(given: Node): Import | null {
  const node = bare(given)
  if (isMember(node)) {
    const [outer, name] = [requiredBy(node.object), propertyOf(node)]
    return outer && name !== null ? { ...outer, path: [...outer.path, name] } : null
  }
  if (!isCall(node) || node.callee.type !== 'Identifier' || node.callee.name !== 'require') return null
  const specifier = node.arguments[0] ? stringOf(node.arguments[0]) : null
  return specifier === null ? null : { specifier, path: [] }
}

/** By the look of its specifier: a relative path, or an alias of the usual kinds. */
export function isOfProject({ specifier }: Import): boolean {
  return /^(?:\.|[@~]\/|#|\$|src\/|@(?:app|src|lib|[A-Z]\w*)\/)/.test(specifier)
}
