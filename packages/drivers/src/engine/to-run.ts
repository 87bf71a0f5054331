import { resolve } from 'node:path'
import { BlockKind, bucketOf, RunBuilder } from '@test-overlap/core'
import type { Run, RunInfo } from '@test-overlap/core'
import { hashOfSource, readSource } from '@test-overlap/files'
import type { Collected, Coverage, Place } from '../contract.js'
import { faultyDriver } from './validate.js'

/** Arms share a 24-bit column with whole lines, which have 0. */
const ARMS = 2 ** 24 - 1

export function toRun(
  results: Collected,
  root: string,
  info: Omit<RunInfo, 'unit' | 'problems'>,
  hasBranches: boolean | undefined,
): Run {
  const builder = new RunBuilder()
  const blocks = new Blocks(builder, root, info.tool)
  const numbers = new Map<string, number[]>()
  const coveredBy = new Map<string, number[]>()
  for (const test of results.tests) {
    const { coverage, output: _output, ...facts } = test
    if (test.file) blocks.testFile(test.file)
    const namesakes = listIn(numbers, test.id)
    const id = namesakes.length > 0 ? `${test.id} #${namesakes.length + 1}` : test.id
    const number = builder.test({ ...facts, id, ...blocks.of(coverage) })
    namesakes.push(number)
    for (const path of Object.keys(coverage)) listIn(coveredBy, path).push(number)
  }
  for (const { coverage, tests = [], loads } of results.shared ?? []) {
    const members = [...tests.flatMap((id) => numbers.get(id) ?? []), ...(coveredBy.get(loads ?? '') ?? [])]
    builder.shared(members, blocks.of(coverage).blocks)
  }
  for (const [path, lines] of Object.entries(results.coverable ?? {})) builder.file(path, blocks.hashOf(path), lines)
  return builder.build({
    ...info,
    unit: (hasBranches ?? blocks.sawBranch) ? 'block' : 'line',
    problems: [...new Set([...(results.problems ?? []), ...(results.failures ?? [])])],
    ...(results.removable && { leaveOneOut: { removable: results.removable } }),
  })
}

export function listIn<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  if (!lists.has(key)) lists.set(key, [])
  return lists.get(key)!
}

class Blocks {
  sawBranch = false
  readonly #builder: RunBuilder
  readonly #root: string
  readonly #driver: string
  readonly #hashes = new Map<string, string | null>()
  readonly #ids = new Map<string, Map<Place, number>>()

  constructor(builder: RunBuilder, root: string, driver: string) {
    this.#builder = builder
    this.#root = root
    this.#driver = driver
  }

  of(coverage: Coverage): { blocks: Uint32Array; buckets: Uint8Array | null } {
    const blocks: number[] = []
    const buckets: number[] = []
    for (const [path, places] of Object.entries(coverage)) {
      if (!this.#ids.has(path)) this.#ids.set(path, new Map())
      const ids = this.#ids.get(path)!
      const add = (place: Place): void => {
        if (!ids.has(place)) ids.set(place, this.#block(path, place))
        blocks.push(ids.get(place)!)
      }
      if (Array.isArray(places)) {
        places.forEach(add)
        continue
      }
      for (const [place, hits] of Object.entries(places as Record<Place, number>)) {
        if (!(hits > 0)) continue
        add(place)
        buckets.push(bucketOf(hits))
      }
    }
    const hasCounts = buckets.length === blocks.length
    return { blocks: Uint32Array.from(blocks), buckets: hasCounts ? Uint8Array.from(buckets) : null }
  }

  testFile(path: string): void {
    this.#builder.testFile(path, this.hashOf(path))
  }

  hashOf(path: string): string | null {
    if (!this.#hashes.has(path)) {
      const text = readSource(resolve(this.#root, path))
      this.#hashes.set(path, text === null ? null : hashOfSource(text))
    }
    return this.#hashes.get(path)!
  }

  #block(path: string, place: Place): number {
    const [, line, arm] = /^([1-9]\d{0,6})(?::(\d+))?$/.exec(String(place)) ?? []
    if (!line) throw faultyDriver(this.#driver, `gave ${JSON.stringify(place)} as a line of ${path}`)
    const file = this.#builder.file(path, this.hashOf(path))
    if (arm === undefined) return this.#builder.block(file, Number(line))
    this.sawBranch = true
    return this.#builder.block(file, Number(line), (Number(arm) % ARMS) + 1, BlockKind.Arm)
  }
}
