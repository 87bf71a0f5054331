import { join } from 'node:path'
import { count, OverlapError } from '@test-overlap/core'
import type { TestStatus } from '@test-overlap/core'
import { readSource } from '@test-overlap/files'
import { parseXml } from '@test-overlap/formats'
import type { Collected } from '../contract.js'
import type { JavaProject } from './project.js'
import type { SurefireLog, Tally } from './surefire-log.js'

/** A JVM that had the listener, and the outcome of each test that it heard of. */
export interface Jvm {
  module: string
  statuses: TestStatus[]
}

/** Checks Surefire's own count of tests against the listener's, so that no module drops out without a word. */
export function unseenTests(
  { tallies, isInterleaved }: SurefireLog,
  jvms: readonly Jvm[],
  project: JavaProject,
): Pick<Collected, 'problems' | 'failures'> {
  const artifacts = new Map(jvms.map(({ module }) => [module, artifactOf(join(project.dir, module, 'pom.xml'))]))
  const byArtifact =
    !isInterleaved && [...artifacts.values()].every((it) => tallies.some(({ artifact }) => artifact === it))
  const groups = byArtifact
    ? [...new Set(tallies.map(({ artifact }) => artifact))].map((name) => ({
        label: `the module ${name}`,
        said: tallies.filter(({ artifact }) => artifact === name),
        heard: jvms.filter(({ module }) => artifacts.get(module) === name),
      }))
    : [{ label: 'the project', said: tallies, heard: jvms }]

  const found = { problems: [] as string[], failures: [] as string[] }
  for (const { label, said, heard } of groups) {
    const total = (key: 'ran' | 'failed'): number => said.reduce((sum, tally: Tally) => sum + tally[key], 0)
    if (heard.length === 0 && total('ran') > 0) {
      throw new OverlapError(`The tests of ${label} ran without the listener, so they have no coverage.`, {
        hint: 'Surefire must start a JVM for them: take forkCount 0 and debugForkedProcess out of the POM.',
      })
    }
    const statuses = heard.flatMap((jvm) => jvm.statuses)
    const unseen = total('ran') - statuses.filter((status) => status !== 'skipped').length
    if (unseen > 0) {
      found.problems.push(
        `${count(unseen, 'test')} of ${label} ${unseen === 1 ? 'was' : 'were'} not seen, as happens with TestNG and JUnit 3`,
      )
    }
    if (total('failed') > 0 && !statuses.includes('failed')) {
      found.failures.push(`Maven reports ${count(total('failed'), 'failed test')} in ${label}`)
    }
  }
  return found
}

function artifactOf(pom: string): string | undefined {
  try {
    const { children } = parseXml(readSource(pom) ?? '', pom)
    return children.find(({ name }) => name === 'artifactId')?.text.trim()
  } catch {
    // Maven reads some files that are not quite XML.
    return undefined
  }
}
