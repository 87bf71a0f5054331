import type { BracedSource } from '../source/braced-source.js'
import { declarationsOf } from '../source/declarations.js'
import type { Declaration } from '../source/declarations.js'

export type Language = 'cpp' | 'java'

const JAVA_VALUE =
  /\b(?:boolean|byte|char|short|int|long|float|double|String|Boolean|Character|Integer|Long|Double|Big(?:Decimal|Integer)|Pattern|Charset|Duration|Instant|Local(?:Date|Time|DateTime)|Locale|UUID|URI|Class|Logger|Log)\b(?! \[)(?: <[^=]*>)? \w+(?: =|$)|= (?:List|Set|Map) \. of \(/
const MUTATOR =
  '(?:add|append|clear|compute|decrement|getAnd|increment|insert|merge|next|offer|poll|pop|push|put|register|remove|replace|reset|set|update)'
const LOCAL_STATIC = /\b(?:static|thread_local)\s+(?!const(?:expr)?\b[^*;=]*[;=({])[^;=({]*?(\w+)\s*[;=({[]/g

/** Names of variables that outlive a test and can change. One in `unlessCalled` may be a function instead. */
export interface SharedNames {
  always: Set<string>
  unlessCalled: Set<string>
}

/**
 * In test code, any shared object counts, since the code under test may change what it is given. In the code under test,
 * an object in a final field counts only if its file changes it. Otherwise every table of constants would.
 */
export function sharedNamesIn(source: BracedSource, language: Language, isTestCode: boolean): SharedNames {
  const names: SharedNames = { always: new Set(), unlessCalled: new Set() }
  for (const each of declarationsOf(source)) {
    const { kind, body } = each
    if (kind === 'function' && language === 'cpp') {
      for (const [, name] of source.code.slice(body!.start, body!.end).matchAll(LOCAL_STATIC)) names.always.add(name)
    }
    const isShared = language === 'cpp' ? isSharedInCpp(each) : isSharedInJava(each, source, isTestCode)
    const into = kind === 'variable' ? names.always : names.unlessCalled
    if (isShared) for (const name of kind === 'variable' ? each.names : each.names.slice(0, 1)) into.add(name)
  }
  return names
}

function isSharedInCpp({ kind, head, parent }: Declaration): boolean {
  if (kind !== 'variable' && kind !== 'prototype') return false
  if (parent?.kind === 'type' && !head.includes('static')) return false
  const type = head.join(' ').split(/ [=(]/)[0]
  const isConstant = /\bconstexpr\b|\bconst\b(?!.*[*>])|^(?:static )?const\b(?!.*_ptr)/.test(type)
  return !isConstant || (type.includes('*') && !/\bchar\b/.test(type))
}

function isSharedInJava(field: Declaration, source: BracedSource, isTestCode: boolean): boolean {
  const { kind, head, parent } = field
  const isStatic = head.includes('static') || parent?.head.some((word) => word === 'enum' || word === 'interface')
  // The constants of an enum have no type before them.
  if (kind !== 'variable' || !isStatic || head.length === 1 || [',', '('].includes(head[1])) return false
  if (!head.includes('final') && !parent?.head.includes('interface')) return true
  if (JAVA_VALUE.test(head.join(' '))) return false
  if (isTestCode || isChangedIn(source, field)) return true
  const isSingleton = head.includes(parent?.names[0] ?? '')
  const canChange = (member: Declaration): boolean =>
    member.kind === 'variable' && (!member.head.includes('final') || isChangedIn(source, member))
  return isSingleton && parent!.members.some(canChange)
}

function isChangedIn(source: BracedSource, { names }: Declaration): boolean {
  const name = names[0].replaceAll('$', '\\$')
  const change = new RegExp(
    `\\b${name}\\s*(?:\\.\\s*${MUTATOR}\\w*\\s*\\(|(?:\\[[^\\]]*\\]|\\.\\w+)\\s*(?:[-+|&*/]?=(?!=)|\\+\\+|--))`,
  )
  return declarationsOf(source).some(
    ({ kind, start, end }) => kind === 'function' && change.test(source.code.slice(start, end)),
  )
}
