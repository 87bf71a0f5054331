import { FileTables, planTables } from '../src/fold/index.js'
import type { Declared, FoldSettings } from '../src/fold/index.js'

export const PATH = 'a.test.tsx'

export interface Case {
  /** What the run says of some tests, by title. Otherwise a test is a sound variant that may move. */
  facts?: Record<string, Partial<Declared>>
  settings?: FoldSettings
}

export function declaredIn(text: string, { facts = {} }: Case = {}): Declared[] {
  const lines = text.split('\n')
  return FileTables.parse(text, PATH)!.places.map((place) => {
    const [, title] = /'(.*?)'/.exec(lines[place.line - 1])!
    const usual = { variants: 1, isKept: false, isSound: true, canMove: true }
    return { ...place, ids: [title], names: [title], ...usual, ...facts[title] }
  })
}

export function planOf(text: string, given: Case = {}): FileTables {
  return planTables({ path: PATH, text }, declaredIn(text, given), given.settings ?? {})!.plan
}

export function folded(text: string, given: Case = {}): string {
  const plan = planOf(text, given)
  return plan.apply(new Map(plan.tables.map((table) => [table, 'plain']))).text
}

export function one(title: string, body: string, { callee = 'test', opening = '() =>', rest = '' } = {}): string {
  return `${callee}('${title}', ${opening} {\n  ${body}\n}${rest})\n`
}

export const file = (...parts: string[]): string => parts.join('\n')

/** The tests a, b and c, with bodies for 1, 2 and 3. */
export function three(body: (n: number) => string, options?: Parameters<typeof one>[2]): string {
  return file(...['a', 'b', 'c'].map((title, at) => one(title, body(at + 1), options)))
}
