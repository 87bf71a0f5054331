import { statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Node } from '@babel/types'
import { readSource } from '@test-overlap/files'
import { walk } from '@test-overlap/syntax'
import { TestTree } from './test-tree.js'

/** A parsed file, by its absolute path. */
export interface Module {
  file: string
  tree: TestTree
}

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs']

/** Follows a file's relative imports. Each file is read once. */
export class Imports {
  readonly #modules = new Map<string, Module | null>()
  readonly #targets = new Map<string, string | undefined>()

  /** Null for a package, an alias, or a file that is not a script. */
  follow(from: string, specifier: string | undefined): Module | null {
    if (!specifier?.startsWith('.')) return null
    const base = resolve(dirname(from), specifier)
    if (!this.#targets.has(base)) this.#targets.set(base, scriptAt(base))
    const file = this.#targets.get(base)
    if (file === undefined) return null
    if (!this.#modules.has(file)) {
      const tree = TestTree.parse(readSource(file) ?? '', file)
      this.#modules.set(file, tree && { file, tree })
    }
    return this.#modules.get(file)!
  }

  /** The modules that load when these do, themselves included. */
  closureOf(modules: readonly (Module | null)[]): Set<Module> {
    const loaded = new Set(modules.filter((module) => module !== null))
    for (const { file, tree } of loaded) {
      for (const statement of tree.ast.program.body) {
        const next = this.follow(file, specifierOf(statement))
        if (next) loaded.add(next)
      }
    }
    return loaded
  }
}

/** The module that a statement loads, by `import`, `export from` or `require`. */
export function specifierOf(statement: Node | undefined): string | undefined {
  if (!statement || Reflect.get(statement, 'importKind') === 'type' || Reflect.get(statement, 'exportKind') === 'type')
    return undefined
  if ('source' in statement) return statement.source?.type === 'StringLiteral' ? statement.source.value : undefined
  if (!/^(?:VariableDeclaration|ExpressionStatement)$/.test(statement.type)) return undefined
  let specifier: string | undefined
  walk(statement, false, (node, _, isInFunction) => {
    if (!isInFunction && node.type === 'CallExpression' && Reflect.get(node.callee, 'name') === 'require')
      specifier ??= Reflect.get(node.arguments[0] ?? {}, 'value')
    return isInFunction || /Function|Method/.test(node.type)
  })
  return typeof specifier === 'string' ? specifier : undefined
}

function scriptAt(base: string): string | undefined {
  // TypeScript names a source by the file that it compiles to.
  const stems = [base, base.replace(/\.[cm]?jsx?$/, ''), join(base, 'index')]
  return [base, ...stems.flatMap((stem) => EXTENSIONS.map((extension) => stem + extension))].find(isFile)
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}
