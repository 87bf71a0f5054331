import type { Node } from '@babel/types'
import {
  bare,
  calleeName,
  chainOf,
  isCall,
  isMember,
  isTypeWrapper,
  nameOfKey,
  primitiveOf,
  stringOf,
  walk,
} from '@test-overlap/syntax'
import type { Call, SuiteTree } from '@test-overlap/syntax'
import type { Column } from './columns.js'
import type { Member } from './member.js'
import type { ParameterLookup } from './parameters.js'

export interface NamedColumn extends Column {
  name: string
  /** Only matchers are given it. */
  isExpected: boolean
  /** The `const` that held it, and that the parameter now replaces. */
  replaces?: Extract<Node, { type: 'VariableDeclaration' }>
}

const RESERVED = new Set(
  (
    'arguments await break case catch class const continue debugger default delete do else enum eval export extends false ' +
    'finally for function if implements import in instanceof interface let new null package private protected public ' +
    'return static super switch this throw true try typeof undefined var void while with yield'
  ).split(' '),
)
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth']

/** What the arguments of well-known calls are, where no source of the project's says. */
const WELL_KNOWN: [callee: RegExp, names: string[]][] = [
  [/^(?:URL|Request)$/, ['url', 'init']],
  [/^(?:Response|Blob)$/, ['body', 'init']],
  [/Event$/, ['type', 'init']],
  [/^\w*Error$/, ['message']],
  [/^Date$|^setSystemTime$/, ['date']],
  [/By(?:Text|DisplayValue|AltText|Title)$/, ['text']],
  [/ByLabelText$/, ['label']],
  [/ByPlaceholderText$/, ['placeholder']],
  [/ByRole$/, ['role', 'options']],
  [/ByTestId$/, ['testId']],
  [/^querySelector/, ['selector']],
  [/^mock(?:Return|Resolved)Value/, ['returned']],
  [/^mockRejectedValue/, ['error']],
  [/^(?:advanceTimersByTime\w*|sleep|delay)$/, ['ms']],
  [/^(?:stubEnv|stubGlobal|[gs]etItem|append|set|[gs]etAttribute)$/, ['key', 'value']],
  [/^repeat$/, ['count']],
  [/^send$/, ['body']],
]

/** Whether the names say what each column is for. Two can be told apart by their order, but no more. */
export function areClear(columns: readonly NamedColumn[]): boolean {
  return columns.every(
    ({ name, replaces }) => replaces || !ORDINALS.slice(2).some((ordinal) => name.startsWith(ordinal)),
  )
}

/** Names each column for its role in the first test. */
export function nameColumns(
  columns: readonly Column[],
  first: Member,
  file: SuiteTree,
  parametersOf: ParameterLookup,
): NamedColumn[] {
  const namer = new Namer(first, file, parametersOf)
  const roles = columns.map(({ places }) => {
    const all = places[0].map((place) =>
      namer.roleOf(
        place,
        places.map(([cell]) => cell),
      ),
    )
    const givens = all.filter(({ isExpected }) => !isExpected)
    // A value that fills several roles would mislead under the name of one of them.
    const isMixed = !givens[0]?.replaces && new Set(givens.flatMap(({ names }) => names.slice(0, 1))).size > 1
    const neutral = places.every(([cell]) => cell.type === 'BooleanLiteral') ? 'enabled' : 'value'
    return {
      ...(givens[0] ?? all[0]),
      ...(isMixed && { names: [neutral] }),
      isExpected: all.every(({ isExpected }) => isExpected),
    }
  })
  const expected = roles.filter(({ isExpected }) => isExpected).length
  const given = roles.length - expected
  const wishes = roles.map(({ names, isExpected, replaces }) => {
    if (replaces) return names
    if (isExpected)
      return [...(expected === 1 ? ['expected'] : []), ...names.map((name) => joined('expected', name)), 'expected']
    // One letter says little once it is far from its function.
    return given === 1 ? [...names.filter((name) => name.length > 2), 'input', 'value'] : [...names, 'input', 'value']
  })

  const taken = namer.namesInUse()
  const pick = (at: number): string => {
    if (roles[at].replaces) return wishes[at][0]
    const isFree = (name: string): boolean => !taken.has(name) && !RESERVED.has(name) && /^[a-z_$][\w$]*$/i.test(name)
    const rivals = (name: string): number[] => wishes.flatMap((each, other) => (each[0] === name ? [other] : []))
    const [best] = wishes[at]
    // Two columns with one role are told apart by what else is known of them, or else by their order.
    const own = wishes[at].filter(
      (name) =>
        !/^(?:input|value|expected)$/.test(name) && wishes.every((each, other) => other === at || !each.includes(name)),
    )
    const choices =
      rivals(best).length > 1
        ? [...own, joined(ORDINALS[rivals(best).indexOf(at)], best)]
        : [best, joined(best, 'value'), ...wishes[at].slice(1)]
    const ranked = taken.has(best) && rivals(best).length === 1 ? [...wishes[at].slice(1), ...choices] : choices
    let name = ranked.find(isFree) ?? joined(ORDINALS[at], 'value')
    while (!isFree(name)) name = joined('other', name)
    taken.add(name)
    return name
  }
  return columns.map((column, at) => ({
    ...column,
    name: pick(at),
    isExpected: roles[at].isExpected,
    replaces: roles[at].replaces,
  }))
}

interface Role {
  /** Best first. */
  names: string[]
  isExpected: boolean
  replaces?: NamedColumn['replaces']
}

class Namer {
  readonly #test: Member
  readonly #file: SuiteTree
  readonly #parametersOf: ParameterLookup

  constructor(test: Member, file: SuiteTree, parametersOf: ParameterLookup) {
    this.#test = test
    this.#file = file
    this.#parametersOf = parametersOf
  }

  /** Those that the body uses, and those that a parameter would hide. */
  namesInUse(): Set<string> {
    const { scopes } = this.#file
    const { body } = this.#test
    const names = new Set(
      scopes.bindings
        .filter(({ scope }) => scope.start! <= body.start! && body.end! <= scope.end!)
        .map(({ name }) => name),
    )
    walk(body, null, (node) => {
      if ('name' in node && (scopes.bindingOf(node) || scopes.globals.has(node))) names.add(node.name as string)
      return null
    })
    return names
  }

  roleOf(place: Node, cells: readonly Node[]): Role {
    const keys: string[] = []
    for (let node = place; node !== this.#test.body;) {
      const parent = this.#file.scopes.parentOf(node)!
      const key = parent.type === 'ObjectProperty' ? nameOfKey(parent.key, parent.computed) : null
      if (key !== null) keys.push(/^[a-z_][\w-]*$/i.test(key) ? key : 'value')
      const role = this.#roleIn(parent, node, keys.length === 0 && bare(node) === place, cells)
      if (role) {
        const owner = role.names[0] ?? ''
        const byKey = keys.length === 0 ? [] : [joined(keys[0]), joined(keys[1] ?? owner, keys[0])]
        const part =
          place.type !== 'TemplateElement'
            ? null
            : place.start === this.#file.scopes.parentOf(place)!.start! + 1
              ? 'prefix'
              : place.tail
                ? 'suffix'
                : 'infix'
        if (part) return { names: [part, ...role.names.map((name) => joined(name, part))], isExpected: role.isExpected }
        const isItem = this.#file.scopes.parentOf(place)!.type === 'ArrayExpression'
        const names = [...byKey, ...role.names].filter(Boolean)
        return { ...role, names: isItem ? names.map((name) => name.replace(/(?<=[^su])s$/, '')) : names }
      }
      node = parent
    }
    return { names: keys.map((key) => joined(key)), isExpected: false }
  }

  #roleIn(parent: Node, node: Node, isWhole: boolean, cells: readonly Node[]): Role | null {
    const given = (...names: (string | null | undefined)[]): Role => ({
      names: names.flatMap((name) => (name ? [joined(name)] : [])),
      isExpected: false,
    })
    switch (parent.type) {
      case 'VariableDeclarator':
        if (parent.id.type !== 'Identifier') return given()
        return isWhole && this.#canReplace(parent, node)
          ? {
              names: [parent.id.name],
              isExpected: false,
              replaces: this.#file.scopes.parentOf(parent) as NamedColumn['replaces'],
            }
          : given(parent.id.name)
      case 'JSXAttribute':
        return given(this.#file.textOf(parent.name))
      case 'JSXElement':
      case 'JSXFragment':
        return given(node.type === 'JSXText' ? 'text' : 'child')
      case 'AssignmentExpression':
        return given(this.#lastNameOf(parent.left))
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return parent.property === node
          ? given(typeof primitiveOf(node, this.#file.scopes)?.value === 'number' ? 'index' : 'key')
          : null
      case 'ReturnStatement':
        return given('returned')
      case 'ArrowFunctionExpression':
        return parent === this.#test.body ? null : given('returned')
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression': {
        const at = (parent.arguments as Node[]).indexOf(node)
        return at < 0 ? null : this.#roleInCall(parent as Call, at, cells)
      }
      default:
        return null
    }
  }

  #roleInCall(call: Call, at: number, cells: readonly Node[]): Role | null {
    const name = calleeName(call)
    const { root, hasCall } = chainOf(call.callee)
    const library = root.type === 'Identifier' ? root.name : ''
    // As in `expect.stringContaining(…)`, the matcher around it has the say.
    if (library === 'expect' && !hasCall && name !== 'expect' && name !== 'soft') return null
    if (library === 'expect' && hasCall) return { names: this.#subjectNames(name, subjectOf(call)), isExpected: true }
    if (library === 'assert' && at === 1)
      return { names: this.#subjectNames(name, call.arguments[0]), isExpected: true }
    const texts = cells.map((cell) => stringOf(cell) ?? '')
    if (name === 'expect' && hasCall)
      return { names: [texts[0] === '' && at === 0 ? 'status' : 'body'], isExpected: true }

    const isAddress = at === 0 && /^(?:request|fetch|get|post|put|patch|delete|head|inject)$/.test(name)
    const address = !isAddress
      ? null
      : texts.every((text) => text.startsWith('/'))
        ? 'path'
        : texts.every((text) => /^(?:\/|https?:)/.test(text))
          ? 'url'
          : null
    const header =
      isMember(call.callee) && /headers$/i.test(this.#lastNameOf(call.callee.object) ?? '')
        ? ['header', 'value'][at]
        : null
    const known =
      this.#parametersOf(name)?.[at]?.replace(/^_+/, '') ?? WELL_KNOWN.find(([callee]) => callee.test(name))?.[1][at]
    const best = address ?? header ?? known
    const noun = /^(?:set|with|add|make|create|build)([A-Z]\w+)$/.exec(name)?.[1]
    const names = [best ?? (call.arguments.length === 1 ? noun : undefined), best && joined(name, best)]
    return {
      names: names.flatMap((each) => (each && !/^(?:args?\d*|params?)$/.test(each) ? [joined(each)] : [])),
      isExpected: false,
    }
  }

  #subjectNames(matcher: string, subject: Node | undefined): string[] {
    const byMatcher = /Length|lengthOf/.test(matcher)
      ? 'length'
      : /[tT]hrow/.test(matcher)
        ? 'error'
        : matcher.endsWith('Times')
          ? 'calls'
          : /TextContent/.test(matcher)
            ? 'text'
            : null
    const own = subject && this.#lastNameOf(subject)
    return [byMatcher, own, own && byMatcher && joined(own, byMatcher)].flatMap((name) => (name ? [joined(name)] : []))
  }

  /** `status` for `res.status`, `text` for `await res.text()`, and `contentType` for `headers.get('Content-Type')`. */
  #lastNameOf(node: Node): string | undefined {
    const inner = bare(node.type === 'AwaitExpression' ? node.argument : node)
    const key =
      isCall(inner) && /^get(?:Attribute|Item)?$/.test(calleeName(inner)) && inner.arguments[0]
        ? stringOf(inner.arguments[0])
        : null
    const { root, names } = chainOf(inner)
    const last = names.findLast((name) => /^[a-z]/i.test(name) && !/^(?:toString|get)$/.test(name))
    return key ?? (last ?? (root.type === 'Identifier' ? root.name : undefined))?.replace(/^get(?=[A-Z])/, '')
  }

  #canReplace(declarator: Extract<Node, { type: 'VariableDeclarator' }>, value: Node): boolean {
    const { scopes } = this.#file
    const declaration = scopes.parentOf(declarator)!
    const isAlone =
      declaration.type === 'VariableDeclaration' &&
      declaration.kind === 'const' &&
      declaration.declarations.length === 1
    const isCast = isTypeWrapper(value) && !/\bas const$/.test(this.#file.textOf(value))
    return isAlone && !isCast && scopes.parentOf(declaration) === this.#test.body.body
  }
}

function subjectOf(matcher: Call): Node | undefined {
  let node = bare(matcher.callee)
  while (isMember(node)) node = bare(node.object)
  return isCall(node) ? node.arguments[0] : undefined
}

/** In camel case. */
function joined(...parts: string[]): string {
  const words = parts
    .flatMap((part) => part.split(/[^A-Za-z\d]+/))
    .filter(Boolean)
    .map((word) => (/^[A-Z\d]+$/.test(word) ? word.toLowerCase() : word))
  return words.map((word, at) => (at === 0 ? word[0].toLowerCase() : word[0].toUpperCase()) + word.slice(1)).join('')
}
