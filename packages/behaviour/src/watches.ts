import type { CallExpression } from '@babel/types'
import { parseSource, SuiteTree, titlePatternOf } from '@test-overlap/syntax'
import type { Watch } from './run/file-run.js'
import { FileResolver } from './tests/file-resolver.js'
import { readTests } from './tests/reading.js'
import type { ReadingFacts, TestSteps } from './tests/reading.js'
import { rowSourcesOf } from './tests/rows.js'

/** Before a test file runs: which of its tests repeat another or are repeated, and which have computed rows. */
export function watchesOf(text: string, path: string): Watch[] {
  const tree = parseSource(text, path)
  if (!tree) return []
  const file = new SuiteTree(text, tree)
  const watches = new Map<CallExpression, Watch>()
  const watchOf = (call: CallExpression): Watch =>
    watches.get(call) ?? watches.set(call, { title: titlePatternOf(call) }).get(call)!
  const makers = new Map<string, Set<CallExpression>>()
  const known = readBeforeRun(file, path, {})
  for (const { steps, call } of known) {
    if (steps.varying) watchOf(call).row = steps.varying
    else
      for (const claim of `${steps.needs} ${steps.gives}`.split(' '))
        makers.set(claim, (makers.get(claim) ?? new Set()).add(call))
  }
  const steady = known.filter(({ steps }) => !steps.varying && !steps.random)
  // Equal tests are among their own twins, so one search serves them all.
  for (const needs of new Set(steady.map(({ steps }) => steps.needs))) {
    const [rarest, ...rest] = needs
      .split(' ')
      .map((claim) => makers.get(claim)!)
      .sort((a, b) => a.size - b.size)
    const twins = [...rarest].filter((other) => rest.every((set) => set.has(other)))
    if (twins.length > 1) for (const twin of twins) watchOf(twin).start = true
  }
  return [...watches.values()]
}

/** The steps of each test and each row that is written out, as far as its text alone shows them. */
export function readBeforeRun(
  file: SuiteTree,
  path: string,
  definitions: ReadingFacts['definitions'],
): { call: CallExpression; steps: TestSteps }[] {
  const shared = new FileResolver(file, path, {})
  const calls = [...file.roles].flatMap(([node, role]) => {
    if (role !== 'test') return []
    const call = node as CallExpression
    const rows = rowSourcesOf(call, shared).reduce((product, source) => product * (source.rows?.length ?? NaN), 1)
    return Array.from({ length: rows || 1 }, () => call)
  })
  const tests = calls.map(() => ({ title: '', getters: [], checksTypes: false }))
  const readings = readTests(file, path, calls, { definitions, changesMatchers: false, tests })
  return readings.flatMap(({ steps }, at) => (steps && typeof steps === 'object' ? { steps, call: calls[at] } : []))
}
