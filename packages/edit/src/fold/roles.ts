import { isBuiltin } from 'node:module'
import type { Node, VariableDeclaration, VariableDeclarator } from '@babel/types'
import {
  bare,
  calleeName,
  chainOf,
  importOf,
  isCall,
  isMember,
  isTypeWrapper,
  nameOfKey,
  stringOf,
} from '@test-overlap/syntax'
import type { Call, SuiteTree } from '@test-overlap/syntax'
import type { Body } from './member.js'
import type { ParameterLookup } from './parameters.js'

/** What a value is for, at one place in a test. */
export interface Role {
  /** What the code itself calls it, best first. */
  names: string[]
  /** `input` or `expected`, where that is true of it. Such a name serves only the one column of its kind. */
  plainName?: string
  /** Its names, such as `expectedResult`, say no more than the plain one. */
  isPlainBest?: boolean
  /** The `const` that holds it, and that a parameter can replace. */
  replaces?: VariableDeclaration
}

type Invocation = Call | Extract<Node, { type: 'NewExpression' }>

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
  [/^(?:advanceTimersByTime\w*|sleep|delay)$/, ['ms']],
  [/^(?:stubEnv|stubGlobal|[gs]etItem|[gs]etAttribute)$/, ['key', 'value']],
  [/^repeat$/, ['count']],
  [/^has$/, ['key']],
]
/** A parameter with such a name is overloaded or says nothing, so its name does not fit the data that it is given. */
const NOT_FOR_DATA = /(?:^(?:arg|param|fn|cb|callback)|Arg|Fn|Callback|[a-z]Or[A-Z]\w*)\d*$/
/** What a matcher checks, where that is not its subject itself. */
const ASPECTS: [matcher: RegExp, name: string][] = [
  [/Length|lengthOf/, 'length'],
  [/[tT]hrow/, 'error'],
  [/Times$/, 'calls'],
  [/TextContent/, 'text'],
]

/** Reads the roles of the values in one test. */
export class Roles {
  readonly #body: Body
  readonly #file: SuiteTree
  readonly #parametersOf: ParameterLookup

  constructor(body: Body, file: SuiteTree, parametersOf: ParameterLookup) {
    this.#body = body
    this.#file = file
    this.#parametersOf = parametersOf
  }

  /** `cells` are the values that the rows have for this place. */
  of(place: Node, cells: readonly Node[]): Role {
    if (place.type === 'TemplateElement') return this.#ofPiece(place)
    const { scopes } = this.#file
    const path = pathOf(place, this.#file)
    const holder = scopes.parentOf(path.outermost)!
    const matcher = matcherOf(place, this.#file)
    const keys = path.keys.map((key) => (/^[a-z_][\w-]*$/i.test(key) ? key : ''))
    const isWhole = keys.length === 0 && !path.isItem
    const owner = matcher ? null : this.#ofWhole(holder, path.outermost, cells)
    if (isWhole && owner) return owner

    // A parameter's name, such as `options`, adds nothing to a key.
    const outer = keys[1] ?? (holder.type === 'VariableDeclarator' ? owner?.names[0] : undefined)
    const byKey = keys[0] ? [keys[0], ...(outer ? [`${outer} ${keys[0]}`] : [])] : []
    const own = keys.length > 0 ? byKey : matcher ? this.#subjectNames(matcher) : owner!.names
    const names = path.isItem && !matcher ? own.flatMap(singularOf) : own
    if (!matcher) return { names: names.map(camelCase), plainName: keys.length === 0 ? owner!.plainName : undefined }
    const word = chainOf(matcher.callee).names.includes('not') ? 'unexpected' : 'expected'
    const full = names.map((name) => camelCase(name.startsWith('expected') ? name : `${word} ${name}`))
    const saysMore = keys.length > 0 || aspectOf(matcher) || subjectOf(matcher)?.type !== 'Identifier'
    return { names: full, plainName: word, isPlainBest: !saysMore }
  }

  /** Text in the middle of a template is nothing that a name could describe. */
  #ofPiece(piece: Extract<Node, { type: 'TemplateElement' }>): Role {
    const isFirst = piece.start === this.#file.scopes.parentOf(piece)!.start! + 1
    const part = isFirst ? 'prefix' : piece.tail ? 'suffix' : null
    if (!part) return { names: [] }
    return { names: [matcherOf(piece, this.#file) ? camelCase(`expected ${part}`) : part] }
  }

  #ofWhole(holder: Node, value: Node, cells: readonly Node[]): Role {
    const called = (name: string | null | undefined, plainName?: string): Role => ({
      names: name ? [camelCase(name)] : [],
      plainName,
    })
    switch (holder.type) {
      case 'VariableDeclarator':
        if (holder.id.type !== 'Identifier') return called(null)
        return { names: [holder.id.name], replaces: this.#replaceable(holder, value), plainName: 'input' }
      case 'JSXAttribute':
        return called(this.#file.textOf(holder.name))
      case 'JSXElement':
      case 'JSXFragment':
        return called(value.type === 'JSXText' ? 'text' : 'child')
      case 'AssignmentExpression':
        return called(this.#nounOf(holder.left))
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return called(holder.property !== value ? null : cells[0].type === 'NumericLiteral' ? 'index' : 'key')
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression':
        return this.#ofArgument(holder, (holder.arguments as Node[]).indexOf(value), cells)
      default:
        return called(null)
    }
  }

  #ofArgument(call: Invocation, at: number, cells: readonly Node[]): Role {
    const name = calleeName(call as Call)
    const callee = bare(call.callee)
    const receiver = isMember(callee) ? bare(callee.object) : null
    // What a mock gives back is no input, and has a name only where the mock's says what it gets.
    if (receiver && /^mock[A-Z]/.test(name)) {
      const mock = isCall(receiver) ? receiver.arguments.at(-1) : receiver
      const mocked = mock && (stringOf(mock) ?? chainOf(mock).names.at(-1) ?? this.#file.textOf(bare(mock)))
      const noun = /(?:^get|^mockGet)([A-Z]\w+)$/.exec(mocked ?? '')?.[1]
      return { names: name.includes('Rejected') ? ['error'] : noun ? [camelCase(noun)] : [] }
    }
    const texts = cells.map((cell) => stringOf(cell) ?? '')
    const isRequest = at === 0 && /^(?:request|fetch|get|post|put|patch|delete|head|inject)$/.test(name)
    if (isRequest && texts.every((text) => /^(?:\/|https?:)/.test(text)))
      return { names: [texts.every((text) => text.startsWith('/')) ? 'path' : 'url'], plainName: 'input' }
    if (receiver && /headers$/i.test(this.#nounOf(receiver) ?? '')) return { names: [at === 0 ? 'header' : 'value'] }

    const isForeign = receiver !== null && this.#isOfPlatform(chainOf(callee).root)
    const declared = isForeign ? undefined : this.#parametersOf(name)?.[at]?.replace(/^_+/, '')
    const parameter = NOT_FOR_DATA.test(declared ?? '') ? undefined : declared
    const noun = call.arguments.length === 1 ? /^(?:set|with)([A-Z]\w+)$/.exec(name)?.[1] : undefined
    const best = parameter ?? WELL_KNOWN.find(([pattern]) => pattern.test(name))?.[1][at] ?? noun
    return { names: best ? [camelCase(best)] : [], plainName: at === 0 && !isForeign ? 'input' : undefined }
  }

  /** `JSON.parse` is not the project's `parse`, whose parameters would mislead. */
  #isOfPlatform(root: Node): boolean {
    const { scopes } = this.#file
    const binding = scopes.bindingOf(root)
    return binding ? isBuiltin(importOf(binding, scopes)?.specifier ?? '') : scopes.globals.has(root)
  }

  #subjectNames(matcher: Call): string[] {
    const [subject, aspect] = [subjectOf(matcher), aspectOf(matcher)]
    // What a mock was called with is not named by the mock.
    const noun = subject && !calleeName(matcher).endsWith('With') ? this.#nounOf(subject) : undefined
    return (aspect ? [aspect, noun && `${noun} ${aspect}`] : [noun]).flatMap((name) => name ?? [])
  }

  /** `status` for `res.status`, `text` for `await res.text()`, and `Content-Type` for `headers.get('Content-Type')`. */
  #nounOf(node: Node): string | undefined {
    const inner = bare(node.type === 'AwaitExpression' ? node.argument : node)
    if (inner.type === 'Identifier') return inner.name
    if (isMember(inner)) return /^[a-z].*/i.exec(chainOf(inner).names.at(-1)!)?.[0]
    if (!isCall(inner)) return undefined
    const name = calleeName(inner)
    if (/^get(?:Attribute|Item)?$/.test(name)) return (inner.arguments[0] && stringOf(inner.arguments[0])) ?? undefined
    // Any other function is named for what it does, and not for what it gives.
    return /^(?:get(?!(?:All)?By)([A-Z]\w*)|(text|json))$/.exec(name)?.slice(1).join('')
  }

  #replaceable(declarator: VariableDeclarator, value: Node): VariableDeclaration | undefined {
    const { scopes } = this.#file
    const declaration = scopes.parentOf(declarator) as VariableDeclaration
    const isAlone = declaration.kind === 'const' && declaration.declarations.length === 1
    const isCast = isTypeWrapper(value) && !/\bas const$/.test(this.#file.textOf(value))
    // A constant throws when it is read too early, and a parameter does not.
    const isReadEarly = scopes.bindingOf(declarator.id)!.references.some(({ start }) => start! < declarator.start!)
    return isAlone && !isCast && !isReadEarly && scopes.parentOf(declaration) === this.#body.body
      ? declaration
      : undefined
  }
}

/** The runner's matcher that is given this value to compare with, and so only reads it. */
export function matcherOf(value: Node, file: SuiteTree): Call | null {
  const { outermost } = pathOf(value, file)
  const call = file.scopes.parentOf(outermost)!
  if (!isCall(call)) return null
  const at = (call.arguments as Node[]).indexOf(outermost)
  const { root, hasCall } = chainOf(call.callee)
  const library = root.type === 'Identifier' ? root.name : ''
  if (at < 0 || (library !== 'expect' && library !== 'assert')) return null
  if (library === 'assert') return at === 1 ? call : null
  // As in `expect.stringContaining(…)`, the matcher around it has the say.
  return hasCall ? call : isMember(call.callee) ? matcherOf(call, file) : null
}

function subjectOf(matcher: Call): Node | undefined {
  let start = bare(matcher.callee)
  while (isMember(start)) start = bare(start.object)
  return (isCall(start) ? start : matcher).arguments.at(0)
}

function aspectOf(matcher: Call): string | undefined {
  return ASPECTS.find(([pattern]) => pattern.test(calleeName(matcher)))?.[1]
}

/** The literal that a value is a part of, and the keys that lead up to that, innermost first. */
export function pathOf(value: Node, { scopes }: SuiteTree): { outermost: Node; keys: string[]; isItem: boolean } {
  const path = { outermost: value, keys: [] as string[], isItem: false }
  for (const parent of scopes.ancestorsOf(value)) {
    if (parent.type === 'ObjectProperty' && parent.value === path.outermost)
      path.keys.push(nameOfKey(parent.key, parent.computed) ?? '')
    else if (parent.type === 'ArrayExpression') path.isItem ||= path.keys.length === 0
    else if (!isTypeWrapper(parent) && !/^(?:ObjectExpression|JSXExpressionContainer)$/.test(parent.type)) {
      if (path.outermost.type !== 'TemplateElement') break
    }
    path.outermost = parent
  }
  return path
}

function singularOf(name: string): string[] {
  if (name.endsWith('ies')) return [`${name.slice(0, -3)}y`]
  return /[^aisu]s$/.test(name) && !/(?:s|x|ch|sh)es$/.test(name) ? [name.slice(0, -1)] : []
}

function camelCase(phrase: string): string {
  const words = phrase
    .split(/[^A-Za-z\d]+/)
    .filter(Boolean)
    .map((word) => (/^[A-Z\d]+$/.test(word) ? word.toLowerCase() : word))
  return words.map((word, at) => (at === 0 ? word[0].toLowerCase() : word[0].toUpperCase()) + word.slice(1)).join('')
}
