import type { CallExpression } from '@babel/types'
import { callbackOf, calleeName, importOf, isCall, parseSource, SuiteTree, walk } from '@test-overlap/syntax'
import type { Definition } from '../modules/project.js'
import { importKey } from '../tests/file-resolver.js'
import type { TestSteps } from '../tests/reading.js'
import { readBeforeRun } from '../watches.js'

/** What the text of a test file says of the tests that its own could repeat, or be repeated by. */
export type TwinKeys = TestKeys[]

export interface TestKeys {
  /** `line:column` */
  place: string
  /** Every claim that it or its rows make, joined with spaces. */
  claims: string
  /** Its last claim, in each way to read it. Absent for a computed row, whose claims are not known before it runs. */
  needs?: string[]
  /** The functions that it calls, for a computed row or a test that one may repeat. */
  calls: string
}

/** Imports are known here by their names alone, so that no other file matters, and more tests pair than really will. */
export function twinKeysOf(text: string, path: string): TwinKeys {
  const tree = parseSource(text, path)
  if (!tree) return []
  const file = new SuiteTree(text, tree)
  const definitions: Record<string, Definition> = {}
  for (const binding of file.scopes.bindings) {
    const source = importOf(binding, file.scopes)
    if (!source || file.runnerName(binding.id) !== null || /^(?:node:|assert|chai$)/.test(source.specifier)) continue
    const members = binding.references.map(
      (use) => file.text.slice(use.end!, use.end! + 80).match(/^\.([\w$]+)/)?.[1] ?? '*',
    )
    for (const name of source.path.length > 0 ? [source.path[0]] : ['*', ...members])
      definitions[importKey(source.specifier, name)] = { route: [''], name, holdsNoState: false }
  }
  const tests = new Map<CallExpression, TestKeys>()
  for (const { call, steps } of readBeforeRun(file, path, definitions)) {
    const claims = `${tests.get(call)?.claims ?? ''} ${[...new Set(claimsOf(steps))].join(' ')}`
    const { line, column } = call.loc!.start
    // A table repeats another only as a whole, so its last row stands for it.
    const needs = steps.varying
      ? undefined
      : [...new Set([steps.needs, ...steps.loose.needs].map((list) => list.split(' ').at(-1)!))]
    tests.set(call, { place: `${line}:${column}`, claims, needs, calls: tests.get(call)?.calls ?? callsIn(call) })
  }
  return [...tests.values()]
}

function claimsOf({ needs, gives, loose }: TestSteps): string[] {
  return [needs, gives, loose.needs[0], loose.gives].join(' ').split(' ')
}

function callsIn(test: CallExpression): string {
  const names = new Set<string>()
  walk(callbackOf(test) ?? test, null, (node) => {
    const name = isCall(node)
      ? calleeName(node)
      : node.type === 'NewExpression' && node.callee.type === 'Identifier'
        ? node.callee.name
        : ''
    if (name !== '' && !/^(?:expect$|to[A-Z]|String$)/.test(name)) names.add(name)
    return null
  })
  return [...names].sort().join(' ')
}

/** Gives a test for whether a file may hold a test that one of `added` repeats, or that repeats one of them. */
export function twinFinderFor(added: readonly TestKeys[]): (file: TwinKeys) => boolean {
  const claims = new Set(added.flatMap((test) => test.claims.split(' ')))
  const needs = new Set(added.flatMap((test) => test.needs ?? []))
  const wanted = needs.size > 0 && new RegExp([...needs].map((claim) => claim.replaceAll('.', '\\.')).join('|'))
  const callsOnly = (inner: TestKeys, outer: TestKeys): boolean =>
    inner.calls !== '' && inner.calls.split(' ').every((name) => ` ${outer.calls} `.includes(` ${name} `))
  const computed = added.filter((test) => !test.needs)
  return (file) =>
    file.some(
      (old) =>
        (wanted && wanted.test(old.claims)) ||
        old.needs?.some((claim) => claims.has(claim)) ||
        (old.needs ? computed : added).some((test) => callsOnly(test, old)),
    )
}
