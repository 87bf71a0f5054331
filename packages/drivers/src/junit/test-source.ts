import { join } from 'node:path'
import type { TestResult } from '../contract.js'
import type { BracedSource, Span } from '../source/braced-source.js'
import type { JavaProject } from './project.js'

const ASSERTION = /\b(?:assert|verify)\w*\s*\(/g

/** A class by its binary name, such as `shop.CartTest$Empty`, and the folder that it was loaded from. */
export interface LoadedClass {
  name: string
  classes: string
}

export function fileOf(project: JavaProject, { name, classes }: LoadedClass): string | undefined {
  const stem = name.split('$')[0].replaceAll('.', '/')
  return ['java', 'kt', 'groovy'].map((extension) => project.sourceOf(`${stem}.${extension}`, classes)).find(Boolean)
}

/** Where a class declares methods of this name. */
export function methodsIn(source: BracedSource, className: string, method: string): number[] {
  let scope: Span = { start: 0, end: source.code.length }
  for (const name of className.split('.').at(-1)!.split('$')) {
    const pattern = new RegExp(`\\b(?:class|interface)\\s+${name.replace(/\W/g, '\\$&')}\\b`, 'g')
    const [at] = source.matchesIn(scope, pattern)
    if (at !== undefined) scope = source.declarationFrom(at).body ?? scope
  }
  return source.matchesIn(scope, new RegExp(`(?<=(?:[\\w>\\]]\\s+|\`))${method.replace(/\W/g, '\\$&')}\`?\\s*\\(`, 'g'))
}

/** What the source says about a test. `declarer` is the class that it runs in, or one that that inherits from. */
export function describeTest(
  project: JavaProject,
  runsIn: LoadedClass,
  declarer: LoadedClass,
  method: string | null,
): Partial<TestResult> {
  const file = fileOf(project, declarer)
  const classKeep = classMarker(project, runsIn)
  if (!file || !method) return { file, keep: classKeep }
  const source = project.read(join(project.dir, file))
  const places = methodsIn(source, declarer.name, method)
  // With no telling which declaration is the test's, any marker in the file may be meant for it.
  if (places.length === 0) return { file, keep: source.markers[0]?.reason ?? classKeep }
  const facts = places.map((at) => source.factsAt(at, ASSERTION))
  return { file, line: source.lineOf(places[0]), ...facts[0], keep: facts.find(({ keep }) => keep)?.keep ?? classKeep }
}

/** The marker above a class that inherits its tests. */
function classMarker(project: JavaProject, type: LoadedClass): string | null {
  const file = fileOf(project, type)
  if (!file) return null
  const { code, markers } = project.read(join(project.dir, file))
  const at = code.search(new RegExp(`\\bclass\\s+${type.name.split(/[.$]/).at(-1)!.replace(/\W/g, '\\$&')}\\b`))
  return markers.findLast(({ start, end }) => start <= at && at < end)?.reason ?? null
}
