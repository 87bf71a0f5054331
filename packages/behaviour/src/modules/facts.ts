import type { File, Node } from '@babel/types'
import {
  bare,
  calleeName,
  chainOf,
  importOf,
  initOf,
  isCall,
  isFunction,
  isMember,
  MOCKER_NAMES,
  nameOfKey,
  primitiveOf,
  propertyOf,
  Scopes,
  statementsOf,
  stringOf,
  walk,
} from '@test-overlap/syntax'
import type { Binding } from '@test-overlap/syntax'
import type { SeenValue } from '../run/file-run.js'
import {
  depthOfLookUp,
  holdsNoState,
  isConstantData,
  isFixed,
  isGivenState,
  MAY_ASSIGN,
  isStatelessGlobal,
  outerNameOf,
} from './names.js'
import { writesOf } from './writes.js'

/** Something that a stretch of code does which bears on what outlives a test. */
export interface Site {
  /**
   * `variable` uses a variable of its module that holds state, and `constant` data that holds none.
   * `stateful` meets anything else that outlives a test, and
   * `import` may. `write` changes what has that name, `lend` passes it to `callee`, and `global-write` changes a global.
   * `patch` replaces a part of the language or of another module, and `mock` all of one.
   */
  kind:
    | 'variable'
    | 'constant'
    | 'stateful'
    | 'import'
    | 'random'
    | 'getter'
    | 'write'
    | 'lend'
    | 'global-write'
    | 'patch'
    | 'mock'
  name: string
  specifier?: string
  callee?: string
  /** For a variable or an import: see `depthOfLookUp`. */
  depth?: number
  isAtLoad?: true
  /** Whenever it runs, a block that starts on one of these lines does. */
  from: number
  to: number
}

/** `fields` are those of an object that is written out. */
export type Export = { holdsNoState: boolean; fields?: SeenValue } | { specifier: string; name: string }

export interface ModuleFacts {
  sites: Site[]
  exports: [name: string, Export][]
  /** The modules all of whose exports it passes on. */
  starExports: string[]
  specifiers: string[]
  /** As it loads, it calls or changes something of another module's. */
  actsOnLoad: boolean
}

/** In place of a name, for a write to what a call gave. */
export const A_RESULT = '()'

/** In place of a name, for a look at the runner's state, which holds the test's name. */
export const RUNNER_STATE = 'expect.getState'

export const MOCKS_MODULE = /^(?:(?:do|un|doUn|dont|set)?[mM]ock|unstable_mockModule)$/

export function moduleFactsOf(file: File): ModuleFacts {
  const scopes = new Scopes(file)
  const facts: ModuleFacts = { sites: [], exports: [], starExports: [], specifiers: [], actsOnLoad: false }
  walk(file.program, { from: 1, entry: 1, isInFunction: false, isStatic: false }, (node, parent, outer) => {
    if (node !== file.program && !scopes.parentOf(node)) return outer
    const opensBlock =
      /(?<!Block)Statement$|^VariableDeclarator$|^Class\w*Property$/.test(node.type) || isFunction(node)
    const inner = {
      from: opensBlock ? node.loc!.start.line : outer.from,
      // A function's parameters run with its first statement.
      entry: isFunction(node) ? (statementsOf(node)[0] ?? node).loc!.start.line : outer.entry,
      isInFunction: outer.isInFunction || isFunction(node) || /^Class\w*Property$/.test(node.type),
      isStatic: 'static' in node ? node.static === true : outer.isStatic,
    }
    for (const site of sitesAt(node, parent, inner.isStatic, scopes)) {
      const isAtLoad = !inner.isInFunction || undefined
      facts.sites.push({ ...site, isAtLoad, from: inner.from, to: Math.max(inner.entry, node.loc!.start.line) })
      facts.actsOnLoad ||= !inner.isInFunction && /^(?:patch|global-write|mock)$/.test(site.kind)
    }
    const called = node.type === 'ExpressionStatement' && parent.type === 'Program' ? chainOf(node.expression) : null
    if (called?.hasCall && called.root.type === 'Identifier')
      facts.actsOnLoad ||= outerNameOf(called.root, scopes)?.kind === 'import'
    const source = 'source' in node ? node.source : isCall(node) && isLoader(node.callee) ? node.arguments[0] : null
    const specifier = source && stringOf(source)
    if (specifier) facts.specifiers.push(specifier)
    if (node.type === 'ExportAllDeclaration') facts.starExports.push(node.source.value)
    if (parent.type === 'Program') facts.exports.push(...exportsOf(node, scopes))
    return inner
  })
  return facts
}

const isLoader = (callee: Node): boolean =>
  callee.type === 'Import' || (callee.type === 'Identifier' && callee.name === 'require')

function* sitesAt(node: Node, parent: Node, isStatic: boolean, scopes: Scopes): Generator<Omit<Site, 'from' | 'to'>> {
  const binding = scopes.bindingOf(node)
  if (binding ? binding.id !== node : scopes.globals.has(node)) {
    const outer = outerNameOf(node as Node & { name: string }, scopes)
    // Of a whole module, the name is that of the member.
    const named = binding && importOf(binding, scopes)?.path.length === 0 && isMember(parent) ? parent : node
    if (outer && outer.kind !== 'stateless') yield { ...outer, kind: outer.kind, depth: depthOfLookUp(named, scopes) }
    // The variables of a function that ran before the test are reached only through one of the module's.
    const isOfTop = binding && binding.kind !== 'parameter' && !scopes.functionAround(binding.declaration)
    if (!outer && isOfTop) yield* variableAt(node, binding, scopes)
  }
  if (node.type === 'Import' || node.type === 'MetaProperty') yield { kind: 'stateful', name: 'import' }
  if (node.type === 'ThisExpression' && (isStatic || isOfModule(node, scopes)))
    yield { kind: 'variable', name: isStatic ? 'a static member' : 'this' }
  yield* gettersAt(node, parent, scopes)

  if (isCall(parent) && parent.callee !== node) {
    const { root, names, hasCall } = chainOf(node)
    const lent = scopes.bindingOf(root)
    const isOuter = lent
      ? scopes.functionAround(lent.id) !== scopes.functionAround(node)
      : root.type === 'ThisExpression'
    const name = names.at(-1) ?? lent?.name
    if (isOuter && name && !hasCall) yield { kind: 'lend', name, callee: calleeName(parent) }
  }
  if (isCall(node) && isMember(bare(node.callee))) {
    const { root } = chainOf(node)
    const [method, text] = [calleeName(node), node.arguments[0] ? textIn(node.arguments[0]) : null]
    const isMocker = root.type === 'Identifier' && MOCKER_NAMES.includes(root.name)
    if (root.type === 'Identifier' && `${root.name}.${method}` === RUNNER_STATE)
      yield { kind: 'stateful', name: RUNNER_STATE }
    if (isMocker && MOCKS_MODULE.test(method))
      yield { kind: 'mock', name: text ?? method, specifier: text ?? undefined }
    if (isMocker && text && (text === 'TZ' || (method === 'stubGlobal' && isStatelessGlobal(text))))
      yield { kind: 'patch', name: text }
  }
  for (const { root, names, isRebinding, isToResult } of writesOf(node, scopes)) {
    const outer = root.type === 'Identifier' ? outerNameOf(root, scopes) : null
    const target = scopes.bindingOf(root)
    if (outer?.kind === 'import') yield { ...outer, kind: 'patch' }
    else if (outer && /^(?:module|exports)\b/.test(outer.name)) {
      if (scopes.functionAround(node)) yield { kind: 'patch', name: outer.name }
    } else if (outer) {
      const isLanguage =
        isStatelessGlobal(outer.name.split('.')[0]) || names.some((it) => it === 'TZ' || isStatelessGlobal(it))
      yield { kind: isLanguage ? 'patch' : 'global-write', name: outer.name }
    }
    if (isToResult) yield { kind: 'write', name: A_RESULT }
    const isOwnVariable = isRebinding && target && scopes.functionAround(target.id) === scopes.functionAround(node)
    if (!isOwnVariable) for (const name of names) yield { kind: 'write', name }
  }
}

function* variableAt(use: Node, binding: Binding, scopes: Scopes): Generator<Omit<Site, 'from' | 'to'>> {
  const value = initOf(binding) ?? binding.declaration
  // `text.replace(PATTERN)` leaves a pattern as it was, where `PATTERN.test(text)` may move its place.
  const isSafePattern = (each: Node): boolean =>
    value.type === 'RegExpLiteral' && !(/[gy]/.test(value.flags) && isMember(scopes.parentOf(each)!))
  const depthOf = (each: Node): number => (isSafePattern(each) ? 1 : depthOfLookUp(each, scopes))
  const isData = isConstantData(binding, scopes)
  // Data that is copied, as in `{ ...DEFAULTS, ...options }`, is one slip away from being changed.
  if (isData ? binding.references.some((each) => depthOf(each) === 0) : !holdsNoState(binding, scopes))
    yield { kind: 'variable', name: binding.name, depth: isGivenState(binding, scopes) ? MAY_ASSIGN : depthOf(use) }
  else if (isData || value.type === 'TSEnumDeclaration') yield { kind: 'constant', name: binding.name, depth: 1 }
}

/** A module's path, also in the form `vi.mock(import('./a.js'))`. */
export function textIn(node: Node): string | null {
  return stringOf(isCall(node) && node.callee.type === 'Import' ? node.arguments[0] : node)
}

/** Whether a `this` is that of a function at the top of its module, which may be called on the module's exports. */
function isOfModule(node: Node, scopes: Scopes): boolean {
  const owners = [...scopes.ancestorsOf(node)].filter((each) => isFunction(each) || each.type === 'ClassBody')
  const at = owners.findIndex((each) => each.type !== 'ArrowFunctionExpression')
  return at === owners.length - 1 && owners[at]?.type !== 'ClassBody'
}

/** `*` stands for a proxy's trap, or a getter whose name is not written out. `[]` is an iterator, which a matcher may run. */
function* gettersAt(node: Node, parent: Node, scopes: Scopes): Generator<{ kind: 'getter'; name: string }> {
  const member = isFunction(node) && 'key' in node ? node : 'value' in parent && parent.value === node ? parent : null
  const isProxy = node.type === 'NewExpression' && node.callee.type === 'Identifier' && node.callee.name === 'Proxy'
  // Where a getter is not written in place, we cannot see it run, and so go by where it is installed.
  if (isProxy && node.arguments[1]?.type !== 'ObjectExpression') yield { kind: 'getter', name: '*' }
  if (!member || !('key' in member)) return
  const name = nameOfKey(member.key, 'computed' in member && member.computed)
  if ('kind' in member && member.kind === 'get') yield { kind: 'getter', name: name ?? '*' }
  else if (isMember(member.key) && propertyOf(member.key) === 'iterator') yield { kind: 'getter', name: '[]' }
  else if (name === 'get' && member.type.startsWith('Object')) {
    const user = scopes.parentOf(scopes.parentOf(member)!)!
    const isDefined = isCall(user) && calleeName(user) === 'defineProperty'
    if (isFunction(node) || isDefined || user.type === 'NewExpression' || user.type === 'ObjectProperty')
      yield { kind: 'getter', name: (isDefined ? stringOf(user.arguments[1]) : null) ?? '*' }
  }
}

function exportsOf(node: Node, scopes: Scopes): [string, Export][] {
  const of = (given: Node): Export => {
    const binding = scopes.bindingOf(bare(given))
    const source = binding && importOf(binding, scopes)
    if (source && source.path.length <= 1) return { specifier: source.specifier, name: source.path[0] ?? '*' }
    const value = binding ? initOf(binding) : bare(given)
    const isStateless = binding ? holdsNoState(binding, scopes) : isFixed(given, scopes)
    return {
      holdsNoState: isStateless,
      fields: value?.type === 'ObjectExpression' ? fieldsOf(value.properties, scopes) : undefined,
    }
  }
  if (node.type === 'ExportDefaultDeclaration') {
    const { declaration } = node
    return [['default', of('id' in declaration && declaration.id ? declaration.id : declaration)]]
  }
  if (node.type === 'ExportNamedDeclaration') {
    const { declaration, specifiers, source } = node
    const declared = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration]
    return [
      ...declared.flatMap((each): [string, Export][] =>
        each && 'id' in each && each.id?.type === 'Identifier' && scopes.bindingOf(each.id)
          ? [[each.id.name, of(each.id)]]
          : [],
      ),
      ...specifiers.map((each): [string, Export] => {
        const local = each.type === 'ExportSpecifier' ? each.local : null
        const name = local ? nameOfKey(local, false)! : '*'
        return [nameOfKey(each.exported, false)!, source ? { specifier: source.value, name } : of(local!)]
      }),
    ]
  }
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'AssignmentExpression') return []
  const { left, right } = node.expression
  const { root, names } = chainOf(left)
  const [, name] = /^(?:module\.)?exports(?:\.([\w$]+))?$/.exec(
    [root.type === 'Identifier' && root.name, ...names].join('.'),
  ) ?? [null, null]
  if (name === null) return []
  if (name || right.type !== 'ObjectExpression') return [[name ?? '*', of(right)]]
  return right.properties.flatMap((each): [string, Export][] => {
    const key = each.type === 'SpreadElement' ? null : nameOfKey(each.key, each.computed)
    return key === null ? [] : [[key, of(each.type === 'ObjectProperty' ? each.value : each)]]
  })
}

function fieldsOf(properties: readonly Node[], scopes: Scopes): SeenValue | undefined {
  const fields: [string, SeenValue][] = []
  for (const each of properties) {
    const key = each.type === 'ObjectProperty' ? nameOfKey(each.key, each.computed) : null
    const value = each.type === 'ObjectProperty' ? primitiveOf(each.value, scopes)?.value : undefined
    if (
      key === null ||
      !(typeof value === 'string' || typeof value === 'boolean' || value === null || Number.isFinite(value))
    )
      return undefined
    fields.push([key, { value: value as string }])
  }
  return { fields }
}
