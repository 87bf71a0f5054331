import type { Evidence, ObservedStart } from '@test-overlap/core'
import type { ProjectModules } from '../modules/project.js'
import type { TestSteps } from '../tests/reading.js'
import type { FileCoverage, ObservedTest } from './file-run.js'
import type { PlacedSite, RanCode } from './ran-code.js'

/** Shows how the tests of one file started: by construction where they reach nothing that lasts, or else by observation. */
export class StartingStates {
  readonly #path: string
  readonly #modules: ProjectModules
  readonly #measured: Set<string>
  /** What is replaced anywhere in the file's run, with the modules that are. Null stands for any module. */
  readonly #patches: { site: PlacedSite; paths: string[] | null }[] = []
  /** For each name, the turns in or just after which the project's code wrote to it. */
  readonly #writes = new Map<string, number[]>()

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
  noteWrites({ sites }: RanCode, turn: number): void {
    for (const { kind, name } of sites) {
      // What is not a part of the project's own objects has no name by which to tell whether a test reaches it.
      const key = kind === 'write' ? name : kind === 'global-write' || kind === 'patch' ? `*${name}` : null
      if (key !== null) (this.#writes.get(key) ?? this.#writes.set(key, []).get(key)!).push(turn)
    }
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
    for (const { kind, name, specifier, path } of ran.sites) {
      if (reaches !== undefined) break
      reaches = kind === 'import' ? stateOfImport(specifier!, name, path) : kind === 'stateful' ? name : undefined
    }
    const patches = this.#patches.filter(({ paths }) => !paths || paths.some((path) => reached.has(path)))
    reaches ??= patches.find(({ site }) => site.kind === 'mock')?.site.name
    const start = seen.start && !isFiltered && steps.unobservable === undefined ? this.#observed(seen) : undefined
    return {
      isClosed: reaches === undefined || undefined,
      reaches: steps.unobservable ?? (start && seen.start!.opaque) ?? reaches,
      patched: patches[0]?.site.name,
      start,
    }
  }

  #observed({ start, turn = 0 }: ObservedTest): ObservedStart {
    const lasting = new Set(start!.lasting)
    let [since, written]: [number, string | undefined] = [0, undefined]
    for (const [name, turns] of this.#writes) {
      if (!lasting.has(name) && !name.startsWith('*')) continue
      const last = Math.max(-1, ...turns.filter((each) => each < turn))
      if (last + 1 > since) [since, written] = [last + 1, name.replace('*', '')]
    }
    return { prints: start!.prints, isWhole: start!.opaque === undefined, turn, since, written }
  }
}
