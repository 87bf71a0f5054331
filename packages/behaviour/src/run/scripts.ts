import { basename, dirname, join } from 'node:path'
import { unsureScript } from '@test-overlap/core'
import type { Evidence, Script } from '@test-overlap/core'
import { projectPath, readSource } from '@test-overlap/files'
import { shortHash } from '@test-overlap/syntax'
import type { Site } from '../modules/facts.js'
import { ProjectModules } from '../modules/project.js'
import type { Definition } from '../modules/project.js'
import { importKey } from '../tests/file-resolver.js'
import type { ReadingFacts, TestReading, TestSteps } from '../tests/reading.js'
import type { FileCoverage, FileRun, Folders } from './file-run.js'
import { ranCodeIn } from './ran-code.js'
import type { PlacedSite, RanCode } from './ran-code.js'
import { StartingStates } from './state.js'
import { storedSnapshots } from './stored-snapshots.js'

/**
 * Joins what the text of each test says with what its run shows. `path` is project-relative, and `read` reads the
 * file's tests.
 */
export function scriptsOf(
  file: FileRun,
  path: string,
  capture: FileCoverage,
  folders: Folders,
  read: (facts: ReadingFacts) => TestReading[],
): (Script | null)[] {
  const modules = new ProjectModules(folders)
  const sitesIn = (each: string): PlacedSite[] =>
    modules.factsOf(each)?.sites.map((site) => ({ ...site, path: each })) ?? []
  const ownSites = sitesIn(path)
  const ranCodeOf = ranCodeIn(capture, modules)
  const seen = file.tests.map(({ key }) => capture.tests[key] ?? { blocks: '' })
  const ran = seen.map(({ blocks }) => ranCodeOf(blocks))

  const definitions: Record<string, Definition> = {}
  for (const { specifier, name } of ownSites.filter(({ kind }) => kind === 'import')) {
    for (const each of [name, '*']) {
      const key = importKey(specifier!, each)
      const definition = definitions[key] ?? modules.definitionOf(specifier!, each, path)
      if (definition) definitions[key] = definition
    }
  }
  const namesOf = (sites: Iterable<Site>, wanted: string): string[] =>
    [...sites].flatMap(({ kind, name }) => (kind === wanted ? name : []))
  const loaded = capture.sources.map((source) => source.path).sort()
  const atLoad = loaded.flatMap((each) => modules.factsOf(each)?.sites.filter(({ isAtLoad }) => isAtLoad) ?? [])
  const ownGetters = namesOf([...ownSites, ...atLoad], 'getter')
  const readings = read({
    definitions,
    changesMatchers: capture.changesMatchers === true,
    tests: file.tests.map(({ titles, checksTypes }, at) => ({
      title: titles.join('\n'),
      getters: [...new Set([...ownGetters, ...namesOf(ran[at].sites, 'getter')])].sort(),
      row: seen[at].row,
      checksTypes,
    })),
  })

  const states = new StartingStates(path, capture, modules)
  const setUpFiles = file.setupFiles.map((each) => projectPath(folders.root, each))
  // What is done to the language before any test runs holds for all of them alike.
  states.notePatches(ownSites.filter(({ isAtLoad, specifier }) => !isAtLoad || specifier !== undefined))
  states.notePatches(setUpFiles.flatMap(sitesIn).filter(({ specifier }) => specifier !== undefined))
  states.notePatches(new Set(ran.flatMap(({ sites }) => [...sites])))
  readings.forEach(({ steps }, at) => {
    const hasRun = file.tests[at].status !== 'skipped'
    if (hasRun) states.noteWrites(ran[at], seen[at].turn ?? at, steps && typeof steps === 'object' ? steps : undefined)
  })
  for (const { tests, blocks } of capture.shared) {
    const code = ranCodeOf(blocks)
    states.notePatches([...code.sites].filter(({ kind }) => kind === 'mock' || tests !== null))
    const turns = tests?.flatMap((key) => capture.tests[key]?.turn ?? []) ?? []
    if (turns.length > 0)
      for (const turn of [turns.reduce((a, b) => Math.min(a, b)) - 1, turns.reduce((a, b) => Math.max(a, b))])
        states.noteWrites(code, turn)
  }

  const beforeTests = capture.shared.flatMap(({ tests, blocks }) =>
    tests === null ? [...ranCodeOf(blocks).sites] : [],
  )
  const loadEffects = shortHash(
    ...loaded.filter((each) => modules.factsOf(each)?.actsOnLoad),
    ...namesOf(beforeTests, 'patch').sort(),
  )
  const isLoaded = loadedTest([path, ...loaded], path, modules)
  const cycles = cyclesFrom(path, new Set(loaded), modules)
  const imported = new Set(Object.values(definitions).map(({ route }) => join(folders.root, route.at(-1)!)))
  const hasTeardown = [...file.setupFiles, ...imported].some((each) =>
    /afterEach|aroundEach|onTestF|[aA]ssertions\(/.test(readSource(each) ?? 'afterEach'),
  )
  const hasSnapshots = readings.some(({ steps }) => typeof steps === 'object' && steps?.hasSnapshots)
  const snapshots = hasSnapshots ? snapshotsOf(file) : []
  const firstFiltered = file.tests.findIndex(({ status }, at) => status === 'skipped' && !readings[at].isDeclaredIdle)

  return readings.map(({ steps, looks }, at): Script | null => {
    if (file.tests[at].status === 'skipped') return null
    if (steps === null) return { setup: '', needs: [], ...looks }
    if (typeof steps === 'string') return { ...unsureScript(steps), ...looks }
    const state = states.of(steps, ran[at], seen[at], firstFiltered >= 0 && firstFiltered < at)
    const stored = steps.hasSnapshots ? snapshots[at] : ''
    const withStored = (list: string): string => `${list} ${stored ?? ''}`.trim()
    const isLooseSound = state.isClosed || steps.loose.hasNoOrder
    const looseNeeds = steps.loose.needs.map(withStored).filter(Boolean)
    const seesEnd = steps.end.isSeen || (hasTeardown && !state.isClosed)
    const meetsMocks = !state.isClosed || steps.hooks !== ''
    const conditional = [seesEnd && steps.end.claim, meetsMocks && steps.tidying].filter(Boolean)
    // Where a cycle is entered decides which of its modules loads before its imports are ready.
    const loadOrder = cycles.filter((cycle) => cycle.some((each) => ran[at].paths.has(each))).flat()
    const mocks = steps.mocks.flatMap(([specifier, hash]) => (isLoaded(specifier) ? hash : []))
    const evidence: Evidence = {
      doubt: doubtOf(steps, ran[at], stored),
      project: shortHash(file.project, file.environment ?? '', steps.environment),
      hooks: steps.hooks || undefined,
      setUp: [...new Set([shortHash(loadEffects, ...loadOrder, ...mocks), ...steps.finerPoints, ...conditional])].join(
        ' ',
      ),
      setUpGives: seesEnd ? undefined : steps.end.claim,
      ...state,
      isSynchronous: steps.isSynchronous || undefined,
      isIndirect: steps.imports.some((key) => definitions[key]?.route.length > 1) || undefined,
      looseNeeds: isLooseSound ? looseNeeds : undefined,
      looseGives: [isLooseSound ? '' : looseNeeds[0], steps.loose.gives].join(' ').trim() || undefined,
    }
    return {
      setup: shortHash(steps.surroundings, ...mocks),
      evidence,
      needs: [withStored(steps.needs)].filter(Boolean),
      gives: steps.gives || undefined,
      whole: stored ? shortHash(steps.whole, stored) : steps.whole,
      steps: steps.steps,
      ...looks,
    }
  })
}

function doubtOf(steps: TestSteps, ran: RanCode, snapshots: string | null): Evidence['doubt'] {
  if (steps.varying) return { code: 'computed-row' }
  const random = steps.random ?? [...ran.sites].find(({ kind }) => kind === 'random')?.name
  if (random !== undefined) return { code: 'random', value: random }
  return snapshots === null ? { code: 'unmeasured', value: 'a stored snapshot' } : undefined
}

/** The cycles of imports among the modules that a test file loads, each from the module at which it is entered. */
function cyclesFrom(testFile: string, loaded: ReadonlySet<string>, modules: ProjectModules): string[][] {
  const cycles: string[][] = []
  const loading: string[] = []
  const seen = new Set<string>()
  const load = (path: string): void => {
    if (loading.includes(path)) cycles.push(loading.slice(loading.indexOf(path)))
    if (seen.has(path)) return
    seen.add(path)
    loading.push(path)
    for (const specifier of modules.factsOf(path)?.specifiers ?? []) {
      const target = modules.resolve(specifier, path)
      if (target !== null && (loaded.has(target) || modules.factsOf(target)?.sites.length === 0)) load(target)
    }
    loading.pop()
  }
  load(testFile)
  return cycles
}

/** Tells whether any of these modules imports the one that the test file mocks. A package can be loaded by another. */
function loadedTest(
  paths: readonly string[],
  testFile: string,
  modules: ProjectModules,
): (specifier: string) => boolean {
  let imported: Set<string | null> | undefined
  const reach = (path: string): void => {
    for (const specifier of modules.factsOf(path)?.specifiers ?? []) {
      const target = modules.resolve(specifier, path)
      if (target === null || imported!.has(target)) continue
      imported!.add(target)
      // A module that only passes on exports has no blocks, so it is not among those that ran.
      if (modules.factsOf(target)?.sites.length === 0) reach(target)
    }
  }
  return (specifier) => {
    if (!imported) {
      imported = new Set(paths)
      paths.forEach(reach)
    }
    const target = modules.resolve(specifier, testFile)
    return target === null || imported.has(target)
  }
}

function snapshotsOf({ path, snapshots, tests }: FileRun): (string | null)[] {
  const text = readSource(snapshots ?? join(dirname(path), '__snapshots__', `${basename(path)}.snap`))
  return storedSnapshots(
    text ?? '',
    tests.map(({ titles }) => titles),
  )
}
