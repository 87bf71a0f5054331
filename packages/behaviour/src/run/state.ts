import type { Evidence, ObservedStart } from '@test-overlap/core'
import { A_RESULT } from '../modules/facts.js'
import type { ProjectModules } from '../modules/project.js'
import type { TestSteps } from '../tests/reading.js'
import type { Touches } from '../tests/touches.js'
import type { FileCoverage, ObservedTest } from './file-run.js'
import type { PlacedSite, RanCode } from './ran-code.js'

type Touch = Touches['uses'][number]

/** Shows how the tests of one file started: by construction where they reach nothing that lasts, or else by observation. */
export class StartingStates {
  readonly #path: string
  readonly #modules: ProjectModules
  readonly #measured: Set<string>
  /** What is replaced anywhere in the file's run, with the modules that are. Null stands for any module. */
  readonly #patches: { site: PlacedSite; paths: string[] | null }[] = []
  /** For each name, the turns in or just after which the project's code wrote to it. */
  readonly #writes = new Map<string, number[]>()
  /** For each thing that outlives a test, the turns in which it was used in each way. */
  readonly #touches = new Map<string, Map<string, number[]>>()

  constructor(path: string, capture: FileCoverage, modules: ProjectModules) {
    this.#path = path
    this.#modules = modules
    this.#measured = new Set(capture.sources.map((source) => source.path))
  }

  notePatches(sites: Iterable<PlacedSite>): void {
    for (const site of sites) {
      if (site.kind !== 'patch' && site.kind !== 'mock') continue
      const { specifier, name, path } = site
      const paths =
        specifier === undefined
          ? null
          : [
              this.#modules.resolve(specifier, path) ?? '',
              ...(this.#modules.definitionOf(specifier, name, path)?.route ?? []),
            ]
      this.#patches.push({ site, paths })
    }
  }

  /** `turn` is that of the test which ran the code, or of the last test before it. */
  noteWrites(ran: RanCode, turn: number, steps?: TestSteps): void {
    const written = new Set(
      [...ran.sites].flatMap(({ kind, name, isAhead }) => (kind === 'write' && !isAhead ? name : [])),
    )
    for (const { kind, name, callee, isAhead } of ran.sites) {
      const isWrite = (kind === 'write' && !isAhead) || (kind === 'lend' && written.has(`${callee}()`))
      // What is not a part of the project's own objects has no name by which to tell whether a test reaches it.
      const key = isWrite ? name : kind === 'global-write' || kind === 'patch' ? `*${name}` : null
      if (key !== null) entryOf(this.#writes, key, []).push(turn)
    }
    for (const [thing, how] of this.#touchesOf(ran, steps))
      entryOf(entryOf(this.#touches, thing, new Map()), how, []).push(turn)
  }

  /** `isFiltered` says that a filter left out an earlier test, which might have changed what this one finds. */
  of(
    steps: TestSteps,
    ran: RanCode,
    seen: ObservedTest,
    isFiltered: boolean,
  ): Pick<Evidence, 'isClosed' | 'reaches' | 'patched' | 'start'> {
    const reached = new Set(ran.paths)
    const stateOfImport = (specifier: string, name: string, from: string): string | undefined => {
      const definition = this.#modules.definitionOf(specifier, name, from)
      for (const path of definition?.route ?? []) reached.add(path)
      // Code that is not measured could do anything unseen.
      if (definition?.holdsNoState && this.#measured.has(definition.route.at(-1)!)) return undefined
      return name === '*' || name === 'default' ? specifier : name
    }
    let reaches = steps.stateful
    for (const key of steps.imports) {
      const state = stateOfImport(...(key.split('\n') as [string, string]), this.#path)
      reaches ??= state
    }
    for (const { kind, name, specifier, path, isAhead } of ran.sites) {
      if (reaches !== undefined) break
      if (isAhead) continue
      reaches =
        kind === 'import'
          ? stateOfImport(specifier!, name, path)
          : /^(?:stateful|variable)$/.test(kind)
            ? name
            : undefined
    }
    const patches = this.#patches.filter(({ paths }) => !paths || paths.some((path) => reached.has(path)))
    reaches ??= patches.find(({ site }) => site.kind === 'mock')?.site.name
    const start =
      seen.start && !isFiltered && steps.unobservable === undefined
        ? this.#observed(seen, this.#touchesOf(ran, steps))
        : undefined
    return {
      isClosed: reaches === undefined || undefined,
      reaches: steps.unobservable ?? (start && seen.start!.opaque) ?? reaches,
      patched: patches[0]?.site.name,
      start,
    }
  }

  #touchesOf({ sites }: RanCode, steps?: TestSteps): Touch[] {
    const ofCode: Touch[] = []
    const results: string[] = []
    for (const { kind, name, specifier, path, to, isAhead } of sites) {
      const how = `${path} ${to} ${isAhead}`
      if (kind === 'variable') ofCode.push([`${path} ${name}`, how])
      // A property is known by its name alone.
      if (kind === 'write' && isAhead) ofCode.push([name, how])
      if (kind === 'write' && name === A_RESULT && !isAhead) results.push(how)
      const definition = kind === 'import' ? this.#modules.definitionOf(specifier!, name, path) : null
      if (definition?.variable) ofCode.push([`${definition.route.at(-1)} ${definition.variable}`, how])
    }
    const touches = [...ofCode, ...(steps?.touches.uses ?? [])]
    const variables = [...sites].flatMap(({ kind, path, name }) => (kind === 'variable' ? `${path} ${name}` : []))
    const changed = steps?.touches.changesResult
      ? touches.flatMap(([thing]): Touch[] => (thing.includes(' ') ? [[thing, A_RESULT]] : []))
      : []
    return [
      ...touches,
      ...changed,
      ...[...new Set(variables)].flatMap((thing) => results.map((how): Touch => [thing, how])),
    ]
  }

  #observed({ start, turn = 0 }: ObservedTest, touches: readonly Touch[]): ObservedStart {
    const lasting = new Set(start!.lasting)
    let [since, written]: [number, string | undefined] = [0, undefined]
    const note = (name: string, turns: readonly number[]): void => {
      const last = turns.reduce((latest, each) => (each < turn ? Math.max(latest, each) : latest), -1)
      if (last + 1 > since) [since, written] = [last + 1, name]
    }
    for (const [name, turns] of this.#writes)
      if (lasting.has(name) || name.startsWith('*')) note(name.replace('*', ''), turns)
    // A use that this test does not make itself counts as a write. That it changes nothing may be what the test is for.
    const own = new Set(touches.map(String))
    const things = new Set(touches.map(([thing]) => thing))
    for (const [thing, ways] of this.#touches) {
      const name = thing.slice(thing.lastIndexOf(' ') + 1)
      if (!(thing === name ? lasting : things).has(thing)) continue
      for (const [how, turns] of ways) if (how !== '' && !own.has(`${thing},${how}`)) note(name, turns)
    }
    return { prints: start!.prints, isWhole: start!.opaque === undefined, turn, since, written }
  }
}

function entryOf<Entry>(map: Map<string, Entry>, key: string, empty: Entry): Entry {
  return map.get(key) ?? map.set(key, empty).get(key)!
}
