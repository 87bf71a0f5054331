import type { Evidence, ObservedStart } from '@test-overlap/core'
import { A_RESULT, RUNNER_STATE } from '../modules/facts.js'
import { ANY_DEPTH, isStatelessGlobal, MAY_ASSIGN } from '../modules/names.js'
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
  /** What ran in each turn. Code that is no test's has no steps. */
  readonly #turns: { turn: number; key: string | null; steps?: TestSteps }[] = []
  /** For each name, the least `depth` of its uses anywhere in the code that was loaded. */
  readonly #depths = new Map<string, number>()

  constructor(path: string, capture: FileCoverage, modules: ProjectModules) {
    this.#path = path
    this.#modules = modules
    this.#measured = new Set(capture.sources.map((source) => source.path))
    for (const each of [path, ...this.#measured]) {
      for (const { kind, name, depth, isAtLoad } of modules.factsOf(each)?.sites ?? []) {
        const least = kind === 'write' && !isAtLoad && each !== path ? MAY_ASSIGN : depth
        if (least !== undefined) this.#depths.set(name, Math.min(least, this.#depths.get(name) ?? least))
      }
    }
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
    const written = new Set([...ran.sites].flatMap(({ kind, name }) => (kind === 'write' ? name : [])))
    for (const { kind, name, callee } of ran.sites) {
      const isWrite = kind === 'write' || (kind === 'lend' && written.has(`${callee}()`))
      // What is not a part of the project's own objects has no name by which to tell whether a test reaches it.
      const key = isWrite ? name : kind === 'global-write' || kind === 'patch' ? `*${name}` : null
      if (key !== null) entryOf(this.#writes, key, []).push(turn)
    }
    // What a call gave could be any object that the callee keeps, so steps that change it count even for their twin.
    const isRepeatable = steps && !steps.touches.changesResult && !written.has(A_RESULT)
    this.#turns.push({ turn, key: isRepeatable ? keyOf(steps) : null, steps })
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
    const met = [
      ...steps.imports.map((key) => stateOfImport(...(key.split('\n') as [string, string]), this.#path)),
      ...[...ran.sites].map(({ kind, name, specifier, path }) =>
        kind === 'import'
          ? stateOfImport(specifier!, name, path)
          : /^(?:stateful|variable)$/.test(kind)
            ? name
            : undefined,
      ),
    ].filter((name) => name !== undefined)
    const patches = this.#patches.filter(({ paths }) => !paths || paths.some((path) => reached.has(path)))
    const mocked = patches.find(({ site }) => site.kind === 'mock')?.site.name
    const reaches = steps.stateful ?? met.at(0) ?? mocked
    const unobservable = steps.unobservable ?? met.find((name) => name === RUNNER_STATE)
    const start =
      seen.start && !isFiltered && unobservable === undefined ? this.#observed(seen, steps, met, mocked) : undefined
    return {
      isClosed: reaches === undefined || undefined,
      reaches: unobservable ?? (start && seen.start!.opaque) ?? reaches,
      patched: patches[0]?.site.name,
      start,
    }
  }

  /** `met` names what the test and its code meet that may outlive it. */
  #observed(
    { start, turn = 0 }: ObservedTest,
    steps: TestSteps,
    met: readonly string[],
    mocked?: string,
  ): ObservedStart {
    const [lasting, depths] = [new Set(start!.lasting), new Map(start!.depths)]
    let [since, written]: [number, string | undefined] = [0, undefined]
    const note = (name: string, at: number): void => {
      if (at < turn && at >= since) [since, written] = [at + 1, name]
    }
    const canChange = (name: string, depth: number): boolean =>
      !isStatelessGlobal(name) && depth > (this.#depths.get(name) ?? 0)
    const variables = steps.touches.variables.filter(({ name, isWritten }) => isWritten || depths.get(name) !== 0)
    // The walk starts from the test's body, so it does not see what only a hook meets. Any write could be to that.
    const isUnseen = (name: string): boolean => !depths.has(name.split('.')[0])
    const unseen =
      variables.find(({ name }) => isUnseen(name))?.name ??
      [...met, ...steps.touches.globals].find((name) => isUnseen(name) && canChange(name, ANY_DEPTH))
    for (const [name, turns] of this.#writes) {
      const target = lasting.has(name) || name.startsWith('*') ? name.replace('*', '') : steps.hooks && unseen
      if (target) for (const at of turns) note(target, at)
    }
    for (const { name, isWritten, isLiteral } of variables)
      if (isUnseen(name) && (isWritten || !isLiteral)) note(name, turn - 1)

    const shared = variables.at(0)?.name ?? [...depths].find((each) => canChange(...each))?.[0] ?? unseen ?? mocked
    // Any other steps could have come at it under another name. That they change nothing may be what this test is for.
    const key = keyOf(steps)
    const others = shared === undefined ? [] : this.#turns.filter((each) => each.key !== key)
    for (const other of others) note(shared!, other.turn)
    // Twins in two suites may each have a variable of their own, of which only one has been through other tests.
    const used = variables
      .filter(({ at }) => others.some((other) => other.steps?.touches.variables.some((each) => each.at === at)))
      .map(({ name, at }) => `${name}:${at}`)
    return { prints: [...start!.prints, ...used], isWhole: start!.opaque === undefined, turn, since, written }
  }
}

function keyOf({ end, surroundings, touches }: TestSteps): string {
  return `${end.claim} ${surroundings} ${touches.lastHooks}`
}

function entryOf<Entry>(map: Map<string, Entry>, key: string, empty: Entry): Entry {
  return map.get(key) ?? map.set(key, empty).get(key)!
}
