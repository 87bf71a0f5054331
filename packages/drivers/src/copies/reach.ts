import { resolve } from 'node:path'
import type { Script } from '@test-overlap/core'
import type { Coverage } from '../contract.js'
import { listIn } from '../engine/to-run.js'
import type { BracedSource } from '../source/braced-source.js'
import { declarationsOf } from '../source/declarations.js'
import type { Declaration } from '../source/declarations.js'
import { tokensOf } from '../source/tokens.js'
import { sharedNamesIn } from './shared-state.js'
import type { Language, SharedNames } from './shared-state.js'

/** Why two tests with equal text may still not do the same. */
export type Hazard = NonNullable<Script['unsure']> | 'state'

/** What a driver knows about its files, which it names by whole paths. */
export interface Codebase {
  language: Language
  root: string
  read(file: string): BracedSource
  /** The project's files whose names a file can use. */
  uses(file: string): string[]
  isTestCode(file: string): boolean
}

export interface Reached {
  file: string
  declaration: Declaration
}

const RANDOM =
  /^(?:\w*Random(?:Generator|Utils|StringUtils)?|[sd]?rand(?:om\w*|_r|48)?|arc4random\w*|getrandom|mt19937\w*|default_random_engine|shuffle|Faker|BitGen|uuid_generate\w*)$/
const CLOCK = /^(?:now|time|clock|clock_gettime|gettimeofday|currentTimeMillis|nanoTime)$/
const OWN_NAME =
  /^(?:current_test_(?:info|suite|case)|test_info_|__(?:LINE|COUNTER|func|FUNCTION|PRETTY_FUNCTION)__|source_location|Test(?:Info|Name|Watcher|Reporter|Case)|ExtensionContext|getStackTrace|StackWalker|getEnclosingMethod|Approvals|\w*[mM]atch\w*Snapshot)$/
const SETS_FOR_PROCESS = /\b(?:(?:un)?setenv|_?putenv\w*|chdir|setlocale|(?:set|clear)Property|setDefault)\b/
const HOOK = /^(?:[sS]etUp|[tT]earDown|operator)/

/** Follows the names in a test through the test code, and looks at the lines that it ran in the code under test. */
export class Reach {
  readonly #code: Codebase
  readonly #indexes = new Map<string, Map<string, Reached[]>>()
  readonly #visible = new Map<string, SharedNames[]>()
  readonly #shared = new Map<string, SharedNames>()
  readonly #lines = new Map<string, Hazard | null>()

  constructor(code: Codebase) {
    this.#code = code
  }

  /** The declarations of test code that these lead to, and they themselves. */
  from(seeds: readonly Reached[]): Reached[] {
    const found = new Map(seeds.map((seed) => [seed.declaration, seed]))
    const names = new Set<string>()
    const indexes = [...new Set(seeds.map(({ file }) => file))].map((file) => this.#indexOf(file))
    for (const each of found.values()) {
      const { file, declaration } = each
      const next = declaration.members.filter(runsUnnamed).map((member) => ({ file, declaration: member }))
      for (const token of this.#tokens(each)) {
        if (names.size < names.add(token).size) next.push(...indexes.flatMap((index) => index.get(token) ?? []))
      }
      for (const reached of next) if (!found.has(reached.declaration)) found.set(reached.declaration, reached)
    }
    return [...found.values()]
  }

  hazardIn(reached: readonly Reached[]): Hazard | null {
    let setsOwn = false
    for (const each of reached) {
      const tokens = this.#tokens(each)
      if (tokens.some((token) => OWN_NAME.test(token))) return 'own-name'
      if (tokens.some((token, at) => CLOCK.test(token) && tokens[at + 1] === '(')) return 'random'
      const hazard = this.#hazardOf(tokens, each.file)
      if (hazard) return hazard
      setsOwn ||= SETS_FOR_PROCESS.test(tokens.join(' '))
    }
    // Another test of its file changes the whole process, and this one does not set that for itself.
    return !setsOwn && SETS_FOR_PROCESS.test(this.#code.read(reached[0].file).code) ? 'state' : null
  }

  hazardOn(coverage: Coverage): Hazard | null {
    for (const [path, places] of Object.entries(coverage)) {
      for (const place of Array.isArray(places) ? places : Object.keys(places)) {
        const hazard = this.#hazardOnLine(resolve(this.#code.root, path), Number.parseInt(String(place)))
        if (hazard) return hazard
      }
    }
    return null
  }

  #hazardOnLine(file: string, line: number): Hazard | null {
    const key = `${line} ${file}`
    if (!this.#lines.has(key)) {
      const source = this.#code.read(file)
      // The rest of a statement may be on lines that have no counter.
      const start = source.offsetOf(line)
      const rest = /[;{}]|$/g
      rest.lastIndex = source.offsetOf(line + 1) - 1
      const isWhole = /[;{}]\s*$/.test(source.code.slice(start, rest.lastIndex))
      const text = source.code.slice(start, isWhole ? rest.lastIndex : rest.exec(source.code)!.index)
      this.#lines.set(key, source.text === '' ? 'unread' : this.#hazardOf(text.match(/[\w$]+|\S/g) ?? [], file))
    }
    return this.#lines.get(key)!
  }

  #hazardOf(tokens: readonly string[], file: string): Hazard | null {
    if (tokens.some((token) => RANDOM.test(token))) return 'random'
    if (!this.#visible.has(file))
      this.#visible.set(
        file,
        [file, ...this.#code.uses(file)].map((each) => this.#sharedIn(each)),
      )
    const isShared = (token: string, at: number): boolean =>
      this.#visible
        .get(file)!
        .some(({ always, unlessCalled }) => always.has(token) || (unlessCalled.has(token) && tokens[at + 1] !== '('))
    return tokens.some(isShared) ? 'state' : null
  }

  #sharedIn(file: string): SharedNames {
    const { read, language, isTestCode } = this.#code
    if (!this.#shared.has(file)) this.#shared.set(file, sharedNamesIn(read(file), language, isTestCode(file)))
    return this.#shared.get(file)!
  }

  #tokens({ file, declaration }: Reached): string[] {
    const { kind, start, end, body } = declaration
    return tokensOf(this.#code.read(file), { start, end: kind === 'type' ? body!.start : end })
  }

  /** By name, the declarations of a file and of all the test code that it uses. */
  #indexOf(first: string): Map<string, Reached[]> {
    if (this.#indexes.has(first)) return this.#indexes.get(first)!
    const { read, uses, isTestCode } = this.#code
    const index = new Map<string, Reached[]>()
    const files = new Set([first])
    for (const file of files) {
      for (const declaration of declarationsOf(read(file)).filter((each) => !isTest(each))) {
        for (const name of declaration.names) listIn(index, name).push({ file, declaration })
      }
      for (const used of uses(file).filter(isTestCode)) files.add(used)
    }
    return this.#indexes.set(first, index).get(first)!
  }
}

function isTest({ names, annotations }: Declaration): boolean {
  const isMacro = /^(?:(?:GTEST_|TYPED_)?TEST(?:_[FP])?|INSTANTIATE_\w+)$/.test(names[0] ?? '')
  return isMacro || annotations.some(({ name }) => /^(?:\w*Test|TestFactory|TestTemplate)$/.test(name))
}

/** What a class runs for each of its instances, or that a framework calls. */
function runsUnnamed(member: Declaration): boolean {
  const { kind, names, head, annotations } = member
  if (kind === 'type' || isTest(member)) return false
  if (kind === 'block' || (kind === 'variable' && !head.includes('static'))) return true
  return (
    annotations.some(({ name }) => name !== 'SuppressWarnings') ||
    names.some((name) => HOOK.test(name)) ||
    head.includes('override')
  )
}
