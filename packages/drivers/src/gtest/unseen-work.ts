import { resolve } from 'node:path'
import type { Doubt } from '@test-overlap/core'
import type { Counts } from '../counts.js'
import type { BracedSource } from '../source/braced-source.js'
import { includeFinder } from './includes.js'
import type { Sources } from './sources.js'

const DEATH_MACRO = '(?:EXPECT|ASSERT)_(?:DEBUG_)?(?:DEATH|EXIT)\\w*'
/** A call of one of these, but not of a member or of another namespace's function that has the same name. */
const STARTS_PROCESS =
  '(?<!(?:\\.|->|\\w::)\\s*)(?:std::)?(?:v?fork|forkpty|daemon|posix_spawnp?|_?w?(?:system|popen)|_w?spawn\\w+|CreateProcess\\w*)(?=\\s*\\()' +
  '|QProcess|(?:boost::process|bp)::\\w+'
const NOT_A_HELPER = /^(?:if|for|while|switch|catch|(?:GTEST_|TYPED_)?TEST(?:_[FP])?)$/
/** GoogleTest calls these itself, so no test's body names them. */
const HOOKS = ['SetUp', 'TearDown', 'SetUpTestSuite', 'SetUpTestCase']

export const DEATH: Doubt = {
  reason: 'unseen-work',
  detail: 'it is a death test, and a process that dies leaves no coverage',
}
const PROCESS: Doubt = { reason: 'unseen-work', detail: 'it starts another process, whose coverage may not be seen' }

/** Finds the tests that work in another process. One that ends by `_exit`, `exec` or a signal writes no counters. */
export class UnseenWork {
  readonly #death: RegExp
  readonly #process: RegExp
  readonly #isInEveryTest: boolean

  /** What measured code starts is left to `processIn`, which knows the lines that ran. */
  constructor({ own, read, isMeasured }: Sources, testFiles: Set<string>, root: string) {
    const files = [...includeFinder(root, read)([...own, ...testFiles])]
    const unmeasured = files.filter((file) => !own.has(file) || !isMeasured(file)).map(read)
    this.#death = patternFrom(DEATH_MACRO, files.map(read))
    this.#process = patternFrom(STARTS_PROCESS, unmeasured)
    const isEnvironment = ({ code }: BracedSource): boolean =>
      /testing::Environment\b/.test(code) && this.#process.test(code)
    this.#isInEveryTest = this.#process.test('main') || (this.#process.test('SetUp') && unmeasured.some(isEnvironment))
  }

  ofTest(source: BracedSource, at: number): Doubt | null {
    const text = source.code.slice(at, source.declarationFrom(at).end)
    const hooks = /^\s*(?:GTEST_)?TEST\s*\(/.test(text) ? [] : HOOKS.filter((hook) => source.code.includes(hook))
    const leadsTo = (pattern: RegExp): boolean => pattern.test(text) || hooks.some((hook) => pattern.test(hook))
    if (leadsTo(this.#death)) return DEATH
    return this.#isInEveryTest || leadsTo(this.#process) ? PROCESS : null
  }
}

/** Tells from what a test ran whether it started a process. */
export function processIn(root: string, read: Sources['read']): (counts: Counts) => Doubt | null {
  const starts = new Map<string, number[]>()
  const linesOf = (path: string): number[] => {
    if (!starts.has(path)) {
      const source = read(resolve(root, path))
      const calls = source.code.matchAll(new RegExp(`\\b(?:${STARTS_PROCESS})\\b`, 'g'))
      // A statement of several lines may be counted on any of them.
      const lines = Array.from(calls, ({ index }) => {
        const before = Math.max(...[...';{}'].map((mark) => source.code.lastIndexOf(mark, index))) + 1
        const [first, last] = [source.lineOf(before + source.code.slice(before).search(/\S/)), source.lineOf(index)]
        return Array.from({ length: last - first + 1 }, (_, offset) => first + offset)
      })
      starts.set(path, lines.flat())
    }
    return starts.get(path)!
  }
  return (counts) =>
    Object.keys(counts).some((path) => linesOf(path).some((line) => counts[path][line])) ? PROCESS : null
}

/** Matches `seed`, and every function or macro of these sources that leads to it. */
function patternFrom(seed: string, sources: readonly BracedSource[]): RegExp {
  const names = new Set([seed])
  for (;;) {
    const pattern = new RegExp(`\\b(?:${[...names].join('|')})\\b`)
    const before = names.size
    for (const source of sources) {
      for (const { index } of source.code.matchAll(new RegExp(pattern, 'g'))) {
        for (const name of helpersAround(source, index)) names.add(name)
      }
    }
    if (names.size === before) return pattern
  }
}

function helpersAround({ code, blocks }: BracedSource, offset: number): string[] {
  const macro = /(?:^|\n)\s*#\s*define\s+(\w+)(?:.*\\\n)*.*$/.exec(code.slice(Math.max(0, offset - 2000), offset))
  if (macro) return [macro[1]]
  return blocks
    .filter(({ start, end }) => start < offset && offset < end)
    .flatMap(({ start }) => {
      const head = code
        .slice(Math.max(0, start - 500), start)
        .split(/[;{}]|^\s*#.*/m)
        .at(-1)!
      const name = /(\w+)\s*\(/.exec(head)?.[1]
      return name && !NOT_A_HELPER.test(name) ? name : []
    })
}
