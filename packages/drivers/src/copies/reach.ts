import { resolve } from 'node:path'
import type { NamedDoubt } from '@test-overlap/core'
import type { Coverage } from '../contract.js'
import { listIn } from '../engine/to-run.js'
import type { BracedSource } from '../source/braced-source.js'
import { declarationsOf } from '../source/declarations.js'
import type { Declaration } from '../source/declarations.js'
import { isName, tokensOf } from '../source/tokens.js'
import { factsOf } from './file-facts.js'
import type { FileFacts, Reached } from './file-facts.js'
import { firstOutsideName } from './outside.js'
import type { Language } from './shared-state.js'

/** What a driver knows about its files, which it names by whole paths. */
export interface Codebase {
  language: Language
  root: string
  read(file: string): BracedSource
  /** The project's files whose names a file can use. */
  uses(file: string): string[]
  isTestCode(file: string): boolean
}

/** What the text of one declaration uses. Each single name is the first of its sort. */
interface Uses {
  random: string | undefined
  shared: string | undefined
  outside: string | undefined
  /** Code of the project whose text is in some other file. */
  elsewhere: string[]
  implied: Reached[]
}

const RANDOM =
  /^(?:\w*Random(?:Generator|Utils|StringUtils)?|[sd]?rand(?:om\w*|_r|48)?|arc4random\w*|getrandom|mt19937\w*|default_random_engine|shuffle|Faker|BitGen|uuid_generate\w*)$/
const CLOCK = /^(?:now|time|clock|clock_gettime|gettimeofday|currentTimeMillis|nanoTime)$/
const OWN_NAME =
  /^(?:current_test_(?:info|suite|case)|test_info_|__(?:LINE|COUNTER|func|FUNCTION|PRETTY_FUNCTION)__|source_location|Test(?:Info|Name|Watcher|Reporter|Case)|ExtensionContext|getStackTrace|StackWalker|getEnclosingMethod|Approvals|\w*[mM]atch\w*Snapshot)$/
const SETS_FOR_PROCESS = /\b(?:(?:un)?setenv|_?putenv\w*|chdir|setlocale|(?:set|clear)Property|setDefault)\b/
const HOOK = /^(?:[sS]etUp|[tT]earDown|operator)/

/** Follows the names in a test through the test code, and reads the functions that it ran in the code under test. */
export class Reach {
  readonly #code: Codebase
  readonly #indexes = new Map<string, Map<string, Reached[]>>()
  readonly #visible = new Map<string, FileFacts[]>()
  readonly #facts = new Map<string, FileFacts>()
  readonly #lines = new Map<string, Reached[]>()
  readonly #uses = new Map<Declaration, Uses>()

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

  /**
   * What may part a test from its twin, or null when nothing that it reaches outlives it. `reached` starts with the test.
   * In a process of its own, only what is outside the process counts.
   */
  doubtAbout(reached: readonly Reached[], coverage: Coverage, { hasOwnProcess = false } = {}): NamedDoubt | null {
    const { read, language } = this.#code
    const ran = this.#ran(coverage)
    const all = this.#withImplied([...reached, ...ran.filter((each) => each !== null)])
    const files = [...new Set([...reached, ...ran].flatMap((each) => each?.file ?? []))]
    const uses = all.map((each) => this.#usesOf(each))
    const first = (key: 'random' | 'shared' | 'outside'): string | undefined => uses.find((each) => each[key])?.[key]

    const ownName = reached.flatMap((each) => this.#tokens(each)).find((token) => OWN_NAME.test(token))
    if (ownName) return { code: 'set-up', value: ownName }
    if (first('random')) return { code: 'random', value: first('random') }
    const inProcess = first('shared') ?? SETS_FOR_PROCESS.exec(read(reached[0].file).code)?.[0]
    const state = (hasOwnProcess ? undefined : inProcess) ?? first('outside')
    if (state) return { code: 'state', value: state }
    const unseen = uses
      .flatMap(({ elsewhere }) => elsewhere)
      .find((name) => !files.some((file) => this.#factsOf(file).defined.has(name)))
    if (unseen) return { code: 'unmeasured', value: unseen }
    return ran.includes(null) || (language === 'java' && files.some((file) => !file.endsWith('.java')))
      ? { code: 'state' }
      : null
  }

  /** The whole of each declaration that has a covered line, since a fault may take another branch. Null where unread. */
  #ran(coverage: Coverage): (Reached | null)[] {
    return Object.entries(coverage).flatMap(([path, places]) => {
      const file = resolve(this.#code.root, path)
      const source = this.#code.read(file)
      return (Array.isArray(places) ? places : Object.keys(places))
        .map((place) => {
          const line = Number.parseInt(String(place))
          return once(this.#lines, `${line} ${file}`, () => {
            const [start, end] = [source.offsetOf(line), source.offsetOf(line + 1)]
            return declarationsOf(source)
              .filter((each) => each.start < end && start < each.end && each.kind !== 'namespace')
              .map((declaration) => ({ file, declaration }))
          })
        })
        .flatMap((found): (Reached | null)[] => (found.length > 0 ? found : [null]))
    })
  }

  /** Adds what takes effect with no line of its own: the macros and aliases that they name, and the fields of types. */
  #withImplied(seeds: readonly Reached[]): Reached[] {
    const found = new Map(seeds.map((seed) => [seed.declaration, seed]))
    for (const each of found.values())
      for (const next of this.#usesOf(each).implied) if (!found.has(next.declaration)) found.set(next.declaration, next)
    return [...found.values()]
  }

  #usesOf(reached: Reached): Uses {
    const { file, declaration } = reached
    return once(this.#uses, declaration, () => {
      const { language, read, uses } = this.#code
      const visible = once(this.#visible, file, () => [file, ...uses(file)].map((each) => this.#factsOf(each)))
      const tokens = this.#tokens(reached)
      const names = [...new Set(tokens.filter(isName))]
      const isShared = (token: string, at: number): boolean =>
        visible.some(
          ({ shared }) => shared.always.has(token) || (shared.unlessCalled.has(token) && tokens[at + 1] !== '('),
        )
      const fields = declaration.members.filter(({ kind, head }) => kind === 'variable' && !head.includes('static'))
      return {
        random: tokens.find((token, at) => RANDOM.test(token) || (CLOCK.test(token) && tokens[at + 1] === '(')),
        shared: tokens.find(isShared),
        outside: firstOutsideName(tokens, read(file), language, (name) =>
          visible.some(({ declared }) => declared.has(name)),
        ),
        elsewhere: names.filter(
          (name) =>
            visible.some(({ announced }) => announced.has(name)) &&
            !visible.some(({ defined }) => language === 'cpp' && defined.has(name)),
        ),
        implied: [
          ...names.flatMap((name) => visible.flatMap(({ implied }) => implied.get(name) ?? [])),
          ...fields.map((field) => ({ file, declaration: field })),
        ],
      }
    })
  }

  #factsOf(file: string): FileFacts {
    return once(this.#facts, file, () => factsOf(file, this.#code.read(file), this.#code.language))
  }

  #tokens({ file, declaration }: Reached): string[] {
    const { kind, start, end, body, head } = declaration
    const source = this.#code.read(file)
    // Of the words in `TEST_F(Fixture, Name)`, only the fixture names any code.
    if (this.#code.language === 'cpp' && body && isTest(declaration))
      return [...(head[0].endsWith('_F') ? [head[2]] : []), ...tokensOf(source, body)]
    return tokensOf(source, { start, end: kind === 'type' ? body!.start : end })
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

function once<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make())
  return known.get(key)!
}
