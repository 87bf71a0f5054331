import type { ReportedTest } from '../analysis/report.js'

type NameOf = (id: string) => string

/** A repeated name is numbered by its place in the file, so a baseline leaves the number out and counts the name. */
export function stableNames(tests: readonly ReportedTest[]): NameOf {
  const ids = new Set(tests.map(({ id }) => id))
  const names = new Map<string, string>()
  for (const { id, name } of tests) {
    const plain = id.replace(/ #\d+$/, '')
    if (plain !== id && ids.has(plain) && !id.endsWith(name)) names.set(id, plain)
  }
  return (id) => names.get(id) ?? id
}

/**
 * Names tests as a baseline does. One that moved to another suite of its file takes the name that it had, which no
 * test has now. `suspects` are the tests that are in a finding.
 */
export function namesAsStored(tests: readonly ReportedTest[], stored: Set<string>, suspects: Set<string>): NameOf {
  const nameOf = stableNames(tests)
  const present = new Set(tests.map(({ id }) => nameOf(id)))
  const vanished = new Map<string, string[]>()
  for (const name of stored) {
    if (present.has(name)) continue
    const key = withoutSuites(name)
    if (!vanished.has(key)) vanished.set(key, [])
    vanished.get(key)!.push(name)
  }
  const formerNames = new Map<string, string>()
  for (const { id } of tests) {
    const name = nameOf(id)
    if (!suspects.has(id) || stored.has(name) || formerNames.has(name)) continue
    const former = vanished.get(withoutSuites(name))?.shift()
    if (former !== undefined) formerNames.set(name, former)
  }
  return (id) => formerNames.get(nameOf(id)) ?? nameOf(id)
}

function withoutSuites(id: string): string {
  const parts = id.split(id.includes(' > ') || !id.includes('.py::') ? ' > ' : '::')
  return `${parts[0]}\n${parts.at(-1)}`
}
