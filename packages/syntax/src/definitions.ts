import type { File, Node } from '@babel/types'
import { groupBy } from '@test-overlap/core'
import { isWithin } from './nodes.js'
import { walk } from './parse.js'
import { Scopes } from './scopes.js'
import type { Binding } from './scopes.js'

type Name = Node & { name: string }

/** Which code of a file depends on which. A name in a type counts, since the file would not compile without it. */
export class Definitions {
  readonly scopes: Scopes
  readonly #program: Node
  #mentions: Map<string, Node[]> | undefined

  constructor(file: File) {
    this.scopes = new Scopes(file, { withTypes: true })
    this.#program = file.program
  }

  /** The identifiers in a piece of code that use or declare a name. Those of properties are not among them. */
  mentionsIn(root: Node): Name[] {
    const mentions: Name[] = []
    walk(root, null, (node) => {
      if (this.scopes.bindingOf(node) || this.scopes.globals.has(node)) mentions.push(node as Name)
      return null
    })
    return mentions
  }

  /** Every use or declaration of a name, in whatever scope. */
  mentionsOf(name: string): readonly Node[] {
    this.#mentions ??= groupBy(this.mentionsIn(this.#program), (mention) => mention.name)
    return this.#mentions.get(name) ?? []
  }

  atTopLevel(name: string): Binding | undefined {
    return this.scopes.bindings.find((binding) => binding.name === name && binding.scope === this.#program)
  }

  /** What a piece of code takes from the scopes around it. A parameter has no definition to follow, and is left out. */
  usedBy(node: Node): Binding[] {
    const bindings = new Set(this.mentionsIn(node).flatMap((mention) => this.scopes.bindingOf(mention) ?? []))
    return [...bindings].filter(
      ({ kind, scope }) => kind !== 'parameter' && (scope === this.#program || !isWithin(scope, node)),
    )
  }

  /** The declarators, functions, classes and import specifiers that `node` uses, directly or through others. */
  reachedFrom(node: Node): Node[] {
    const reached = new Set([node])
    for (const user of reached) for (const each of this.usedBy(user).flatMap(declarationsOf)) reached.add(each)
    return [...reached].slice(1)
  }
}

/** A `var` or a function can be declared more than once. */
export function declarationsOf({ declaration, redeclarations }: Binding): Node[] {
  return [declaration, ...redeclarations]
}
