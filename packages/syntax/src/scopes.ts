import type { File, Node } from '@babel/types'
import { bare, isFunction, isMember, isTypeWrapper, targetsIn } from './nodes.js'
import { walk } from './parse.js'

/** One declared name. */
export interface Binding {
  name: string
  /** The identifier that declares it. */
  id: Node
  /** Its declarator, function, class or import specifier. For a parameter it is the function. */
  declaration: Node
  /** Any later declarations of it in the same scope. */
  redeclarations: Node[]
  kind: 'variable' | 'function' | 'class' | 'import' | 'parameter'
  /** The function, block or program that it belongs to. */
  scope: Node
  /** The identifiers that use it, those that assign to it included. */
  references: Node[]
  isReassigned: boolean
}

interface Scope {
  node: Node
  outer: Scope | null
  names: Map<string, Binding>
}

const BLOCK = /^(?:BlockStatement|StaticBlock|For\w*Statement|SwitchStatement|CatchClause|TSModuleBlock)$/
const TYPE_ONLY =
  /^(?:TS(?:TypeAnnotation|TypeParameter\w+|InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|ExpressionWithTypeArguments)|Type(?:Annotation|Alias|Parameter\w+)|InterfaceDeclaration)$/

/** Whether a node is gone once types are stripped. */
export function isTypeOnly(node: Node): boolean {
  return TYPE_ONLY.test(node.type) || ('declare' in node && node.declare === true)
}

/** What every name in a file refers to, and the parent of every node that runs. */
export class Scopes {
  readonly bindings: Binding[] = []
  /** The identifiers that no declaration in the file explains. */
  readonly globals = new Set<Node>()
  readonly #parents = new Map<Node, Node>()
  readonly #bindingOf = new Map<Node, Binding>()

  /** `withTypes` also takes in what is gone once types are stripped, where every identifier counts as a use. */
  constructor(file: File, { withTypes = false }: { withTypes?: boolean } = {}) {
    const uses: [Node, Scope][] = []
    const top: Scope = { node: file.program, outer: null, names: new Map() }
    walk<Scope | null>(file.program, top, (node, parent, outer) => {
      if (!outer) return null
      if (!withTypes && (isTypeOnly(node) || (isTypeWrapper(parent) && parent.expression !== node))) return null
      if (node !== parent) this.#parents.set(node, parent)
      const opens =
        isFunction(node) || node.type === 'ClassExpression' || (BLOCK.test(node.type) && !isFunction(parent))
      const scope = opens ? { node, outer, names: new Map() } : outer
      this.#declareIn(node, outer, scope)
      if (isUse(node, parent) && !this.#bindingOf.has(node)) uses.push([node, scope])
      return scope
    })
    for (const [node, scope] of uses) this.#resolve(node, scope)
  }

  /** For an identifier that declares or uses a name. */
  bindingOf(node: Node): Binding | undefined {
    return this.#bindingOf.get(node)
  }

  parentOf(node: Node): Node | undefined {
    return this.#parents.get(node)
  }

  /** The nodes around a node, innermost first. */
  *ancestorsOf(node: Node): Generator<Node> {
    for (let each = this.parentOf(node); each; each = this.parentOf(each)) yield each
  }

  functionAround(node: Node): Node | undefined {
    for (const each of this.ancestorsOf(node)) if (isFunction(each)) return each
    return undefined
  }

  /** Whether an identifier or a property is given a value here, or deleted. */
  isAssigned(node: Node): boolean {
    const parent = this.parentOf(node)
    if (!parent) return false
    switch (parent.type) {
      case 'AssignmentExpression':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'AssignmentPattern':
        return parent.left === node
      case 'UnaryExpression':
        return parent.operator === 'delete'
      case 'ObjectProperty':
        return parent.value === node && this.parentOf(parent)?.type === 'ObjectPattern'
      default:
        return isTypeWrapper(parent)
          ? this.isAssigned(parent)
          : /^(?:UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type)
    }
  }

  #declareIn(node: Node, outer: Scope, inner: Scope): void {
    const declare = (
      pattern: Node | null | undefined,
      kind: Binding['kind'],
      scope: Scope,
      declaration = node,
    ): void => {
      for (const id of namesIn(pattern)) this.#declare(id, kind, scope, declaration)
    }
    if (isFunction(node)) for (const parameter of node.params) declare(parameter, 'parameter', inner)
    switch (node.type) {
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        return declare(node.id, 'function', node.type === 'FunctionDeclaration' ? outer : inner)
      case 'ClassDeclaration':
      case 'ClassExpression':
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        return declare(node.id, 'class', inner)
      case 'CatchClause':
        return declare(node.param, 'parameter', inner)
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        return declare(node.local, 'import', outer)
      case 'VariableDeclaration': {
        let scope = outer
        while (node.kind === 'var' && scope.outer && !isFunction(scope.node)) scope = scope.outer
        for (const declarator of node.declarations) declare(declarator.id, 'variable', scope, declarator)
      }
    }
  }

  #declare(id: Node & { name: string }, kind: Binding['kind'], scope: Scope, declaration: Node): void {
    const known = scope.names.get(id.name)
    const binding = known ?? {
      name: id.name,
      id,
      declaration,
      redeclarations: [],
      kind,
      scope: scope.node,
      references: [],
      isReassigned: false,
    }
    known?.redeclarations.push(declaration)
    if (known) known.isReassigned = true
    else this.bindings.push(binding)
    scope.names.set(id.name, binding)
    this.#bindingOf.set(id, binding)
  }

  #resolve(node: Node, from: Scope): void {
    const { name } = node as Node & { name: string }
    let scope: Scope | null = from
    while (scope && !scope.names.has(name)) scope = scope.outer
    const binding = scope?.names.get(name)
    if (!binding) return void this.globals.add(node)
    this.#bindingOf.set(node, binding)
    binding.references.push(node)
    binding.isReassigned ||= this.isAssigned(node)
  }
}

/** The value that a name is declared with, unless it is only a part of that value. */
export function initOf({ declaration, id }: Binding): Node | null {
  return declaration.type === 'VariableDeclarator' && declaration.id === id && declaration.init
    ? bare(declaration.init)
    : null
}

/** The identifiers that a pattern declares. */
export function namesIn(pattern: Node | null | undefined): (Node & { name: string })[] {
  return targetsIn(pattern).filter((target) => target.type === 'Identifier')
}

function isUse(node: Node, parent: Node): boolean {
  if (node.type === 'JSXIdentifier') {
    if (parent.type === 'JSXMemberExpression') return parent.object === node
    return /^JSX(?:Opening|Closing)Element$/.test(parent.type) && !/^[a-z]/.test(node.name)
  }
  if (node.type !== 'Identifier') return false
  if (isMember(parent)) return parent.object === node || parent.computed
  if ('key' in parent && parent.key === node) return 'computed' in parent && parent.computed === true
  if (parent.type === 'ExportSpecifier') return parent.local === node
  if (parent.type === 'TSEnumMember') return parent.id !== node
  return !/^(?:(?:Labeled|Break|Continue)Statement|ImportSpecifier|MetaProperty|PrivateName)$/.test(parent.type)
}
