import type { BracedSource } from '../source/braced-source.js'
import { declarationsOf } from '../source/declarations.js'
import type { Declaration } from '../source/declarations.js'
import { isName } from '../source/tokens.js'

export type Language = 'cpp' | 'java'

const JAVA_VALUE =
  /^(?:boolean|byte|char|short|int|long|float|double|String|Boolean|Character|Integer|Long|Double|Big(?:Decimal|Integer)|Pattern|Charset|Duration|Instant|Local(?:Date|Time|DateTime)|Locale|UUID|URI|Class|public|protected|private|static|final|java|util|math|time)$/
const CPP_VALUE =
  /^(?:const|constexpr|static|inline|extern|thread_local|unsigned|signed|bool|char|short|int|long|float|double|u?int\d+_t|size_t|std|string|string_view|regex|array|vector|pair|(?:unordered_)?(?:map|set))$/
const LOCAL_STATIC = /\b((?:const\s+)?(?:static|thread_local)\s[^;=({]*?)(\w+)\s*[;=({[]/g

/** Names of variables that outlive a test and can change. One in `unlessCalled` may be a function instead. */
export interface SharedNames {
  always: Set<string>
  unlessCalled: Set<string>
}

/** A variable that outlives a test counts unless its type shows that nothing in it can change. */
export function sharedNamesIn(source: BracedSource, language: Language): SharedNames {
  const names: SharedNames = { always: new Set(), unlessCalled: new Set() }
  for (const each of declarationsOf(source)) {
    const { kind, body } = each
    if (kind === 'function' && language === 'cpp') {
      for (const [, type, name] of source.code.slice(body!.start, body!.end).matchAll(LOCAL_STATIC))
        if (!isCppConstant(type.match(/\w+|\S/g)!)) names.always.add(name)
    }
    // A constant of an enum that has a body may hide a field there.
    if (language === 'java' && each.head.includes('enum') && each.members[0]?.body) names.always.add(each.names[0])
    const isShared = language === 'cpp' ? isSharedInCpp(each) : isSharedInJava(each)
    const into = kind === 'variable' ? names.always : names.unlessCalled
    if (isShared) for (const name of kind === 'variable' ? each.names : each.names.slice(0, 1)) into.add(name)
  }
  return names
}

const typeOf = ({ head, names }: Declaration): string[] => head.slice(0, head.indexOf(names[0]))

function isSharedInCpp(declaration: Declaration): boolean {
  const { kind, head, parent } = declaration
  if (kind !== 'variable' && kind !== 'prototype') return false
  if (parent?.kind === 'type' && !head.includes('static')) return false
  return !isCppConstant(typeOf(declaration))
}

/** A `const` object of any other type may have a `mutable` member, or point to what can change. */
function isCppConstant(type: readonly string[]): boolean {
  const text = type.join(' ')
  const isFixedText = /\bconst char \* const\b|\bconstexpr (?:const char|char const) \*/.test(text)
  if (/[*&]/.test(text) && !isFixedText) return false
  return (
    type.includes('constexpr') || (type.includes('const') && type.filter(isName).every((word) => CPP_VALUE.test(word)))
  )
}

function isSharedInJava(field: Declaration): boolean {
  const { kind, head, parent } = field
  const isStatic = head.includes('static') || parent?.head.some((word) => word === 'enum' || word === 'interface')
  // The constants of an enum have no type before them.
  if (kind !== 'variable' || !isStatic || head.length === 1 || [',', '('].includes(head[1])) return false
  if (!head.includes('final') && !parent?.head.includes('interface')) return true
  const isFrozen = /= (?:java \. util \. )?(?:List|Set|Map) \. of \(/.test(head.join(' '))
  const isValue = (word: string): boolean => JAVA_VALUE.test(word) || (isFrozen && /^(?:List|Set|Map)$/.test(word))
  return head.slice(0, head.indexOf('=') >>> 0).includes('[') || !typeOf(field).filter(isName).every(isValue)
}
