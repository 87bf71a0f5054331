// Seeded suites of about 300 lines a test, as `{ file: [lines] }` for each test. The source grows with the suite.
import { closeSync, openSync, writeSync } from 'node:fs'

const FUNCTIONS_PER_FILE = 20
const LINES_PER_FUNCTION = 20

function seeded(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32
}

/** A call is a function and how many of its lines ran. */
function linesOf(calls, folder = 'src') {
  const files = {}
  for (const [id, length] of [...calls].sort((a, b) => a[0] - b[0])) {
    const lines = (files[`${folder}/module_${Math.floor(id / FUNCTIONS_PER_FILE)}.ts`] ??= [])
    for (let line = 1; line <= length; line++) lines.push((id % FUNCTIONS_PER_FILE) * LINES_PER_FUNCTION + line)
  }
  return files
}

/** Two functions for each test, as popular as Zipf's law has it. A quarter of the calls return early. */
function caller(tests, random) {
  const functions = 2 * tests
  return (count) => {
    const calls = new Map()
    while (calls.size < count) {
      const id = (Math.floor(functions ** random()) * 7919) % functions
      calls.set(id, random() < 0.25 ? 4 + (id % 5) : 12 + (id % 9))
    }
    return calls
  }
}

/** 5% of the tests copy an earlier one, 10% are part of one, and 5% differ from one by a call. */
function* typical(tests) {
  const random = seeded(1)
  const call = caller(tests, random)
  const made = []
  for (let index = 0; index < tests; index++) {
    const kind = index === 0 ? 1 : random()
    const model = [...(made[Math.floor(random() * index)] ?? [])]
    if (kind < 0.05) made.push(new Map(model))
    else if (kind < 0.15) made.push(new Map(model.filter((_, at) => at === 0 || random() < 0.7)))
    else if (kind < 0.2) made.push(new Map([...model.slice(1), ...call(1)]))
    else made.push(call(12 + Math.floor(random() * 23)))
    yield linesOf(made[index])
  }
}

const range = (length) => Array.from({ length }, (_, index) => index + 1)

function* identical(tests) {
  for (let index = 0; index < tests; index++) yield { 'src/same.ts': range(300) }
}

/** Chains of subsets, in which each test has one line more than the last. */
function* chains(tests, length) {
  for (let index = 0; index < tests; index++) {
    yield { [`src/chain_${Math.floor(index / length)}.ts`]: range(1 + (index % length)) }
  }
}

/** Every test runs the same 270 lines and two or three functions more, so most pairs are similar. */
function* core(tests) {
  const random = seeded(2)
  const call = caller(tests, random)
  for (let index = 0; index < tests; index++) {
    yield { 'src/core.ts': range(270), ...linesOf(call(2 + Math.floor(random() * 2))) }
  }
}

export const SUITES = {
  typical,
  identical,
  core,
  chains: (tests) => chains(tests, 600),
  chain: (tests) => chains(tests, tests),
}

/** Writes a suite as TestIQ's JSON. */
export function writeSuite(path, name, tests) {
  const file = openSync(path, 'w')
  let index = 0
  for (const lines of SUITES[name](tests)) {
    writeSync(file, `${index === 0 ? '{' : ','}"test_${index++}":${JSON.stringify(lines)}`)
  }
  writeSync(file, '}')
  closeSync(file)
}
