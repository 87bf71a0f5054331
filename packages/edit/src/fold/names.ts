import type { VariableDeclaration } from '@babel/types'
import { walk } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import type { Column } from './columns.js'
import type { Member } from './member.js'
import type { ParameterLookup } from './parameters.js'
import { matcherOf, Roles } from './roles.js'
import type { Role } from './roles.js'

export interface NamedColumn extends Column {
  name: string
  /** Only matchers are given it. */
  isExpected: boolean
  /** The `const` that held it, and that the parameter now replaces. */
  replaces?: VariableDeclaration
}

const RESERVED = new Set(
  (
    'arguments await break case catch class const continue debugger default delete do else enum eval export extends false ' +
    'finally for function if implements import in instanceof interface let new null package private protected public ' +
    'return static super switch this throw true try typeof undefined var void while with yield'
  ).split(' '),
)
const LONGEST_NAME = 28

/** Names each column for its role. Null if one has no name that is both true of it and its own. */
export function nameColumns(
  columns: readonly Column[],
  { body }: Member,
  file: SuiteTree,
  parametersOf: ParameterLookup,
  outerNames: ReadonlySet<string>,
): NamedColumn[] | null {
  // A value that is cut into pieces can no longer be read in its row.
  if (columns.filter(({ places }) => places[0][0].type === 'TemplateElement').length > 1) return null
  const reader = new Roles(body, file, parametersOf)
  const roles = columns.map(({ places }) => {
    const givens = places[0].filter((place) => !matcherOf(place, file))
    const cells = places.map(([cell]) => cell)
    const all = (givens.length > 0 ? givens : places[0]).map((place) => reader.of(place, cells))
    return { ...commonRoleOf(all), isExpected: givens.length === 0 }
  })

  const taken = new Set<string>()
  walk(body, null, (node) => {
    if ('name' in node && (file.scopes.bindingOf(node) || file.scopes.globals.has(node))) taken.add(node.name as string)
    return null
  })
  const isFree = (name: string): boolean =>
    /^[a-z_$][\w$]*$/i.test(name) &&
    name.length <= LONGEST_NAME &&
    !stutters(name) &&
    ![taken, outerNames, RESERVED].some((names) => names.has(name))

  const named = roles.map((role, at): NamedColumn | null => {
    const { names, plainName, isPlainBest, isExpected, replaces } = role
    if (replaces) return { ...columns[at], name: names[0], isExpected, replaces }
    const others = roles.filter((other) => other !== role)
    const own = names.filter((name) => others.every((other) => !other.names.includes(name)))
    const plain = plainName && others.every((other) => other.isExpected !== isExpected) ? [plainName] : []
    // One letter says little once it is far from its function.
    const telling = isPlainBest ? [] : own.filter((name) => name.length > 2)
    const name = [...telling, ...plain, ...own].find(isFree)
    return name === undefined ? null : { ...columns[at], name, isExpected }
  })
  return named.every((column) => column !== null) ? named : null
}

/** A value that fills several roles would mislead under the name of just one of them. */
function commonRoleOf(roles: readonly Role[]): Role {
  const [first] = roles
  return (
    roles.find(({ replaces }) => replaces) ?? {
      names: first.names.filter((name) => roles.every(({ names }) => names.includes(name))),
      plainName: roles.every(({ plainName }) => plainName === first.plainName) ? first.plainName : undefined,
      isPlainBest: first.isPlainBest,
    }
  )
}

function stutters(name: string): boolean {
  const words = name.split(/(?=[A-Z])/).map((word) => word.toLowerCase().replace(/s$/, ''))
  return new Set(words).size < words.length
}
