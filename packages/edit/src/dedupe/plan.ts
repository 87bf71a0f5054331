import { join } from 'node:path'
import { findTest } from '@test-overlap/core'
import type { Analysis, Finding, Run, RunTest } from '@test-overlap/core'
import { readSource } from '@test-overlap/files'
import { planDeletion } from '../deletion/plan.js'
import type { Checkout, Deletion } from '../deletion/plan.js'
import type { FileEdit } from '../file-edit.js'
import {
  declarationsByFile,
  FileTables,
  FOLD_REASONS,
  lineWidthOf,
  ProjectParameters,
  testsOfTable,
} from '../fold/index.js'
import { formatEdits } from '../format/format-edits.js'
import type { FormattedEdits } from '../format/format-edits.js'
import { FileFolding } from './folding.js'
import { isChosen, isIn } from './places.js'
import type { Place } from './places.js'
import { typeErrorsIn } from './type-check.js'

export interface DedupeSettings {
  fold: boolean
  /** Whether likely copies are deleted too. */
  likely: boolean
  /** With none, the whole suite. */
  places: readonly Place[]
  /** Called before a step that can take as long as the project's type check. */
  onTypeCheck(config: string): void
}

export interface FoldedTable {
  file: string
  ids: string[]
  variants: number
  /** The text of its tests and of the table, before the type checker and the formatter have had their say. */
  before: string
  after: string
}

export interface Dedupe extends Pick<Deletion, 'removed' | 'comments' | 'unused'>, FormattedEdits {
  /** The finding about each of `removed`. The original of a copy can be among them, but never that of a likely copy. */
  repeats: Finding[]
  /** How many likely copies stay because they were not asked for. */
  passedOver: number
  tables: FoldedTable[]
  /** `why` is in words that follow "because". */
  left: { id: string; isCopy: boolean; why: string }[]
  /** TypeScript files that get a table, and that `tsc` could not be asked about. */
  unchecked: string[]
}

/** The edit that deletes a run's copies and, if asked, folds its variants. The run must have passed `checkUnchanged`. */
export async function planDedupe(
  run: Run,
  findings: Analysis,
  checkout: Checkout,
  settings: DedupeSettings,
): Promise<Dedupe> {
  const byId = new Map(run.tests.map((test) => [test.id, test]))
  const isWanted = chooserOf(settings.places, checkout.root)
  const repeats = repeatsIn(findings).filter(({ test }) => isWanted(byId.get(test)!))
  const wanted = repeats.filter(({ kind }) => kind === 'copy' || settings.likely)
  const isCited = ({ test, related: [of] }: Finding): boolean => citesAlone(byId.get(test)!, byId.get(of)!)
  const deletion = planDeletion(
    run,
    wanted.filter((repeat) => !isCited(repeat)).map(({ test }) => test),
    checkout,
  )
  const removed = new Set(deletion.removed.map(({ id }) => id))
  const plan: Dedupe = {
    ...deletion,
    repeats: wanted.filter(({ test }) => removed.has(test)),
    passedOver: repeats.length - wanted.length,
    tables: [],
    left: [
      ...wanted
        .filter(isCited)
        .map(({ test }) => ({ id: test, isCopy: true, why: `it cites ${byId.get(test)!.cites}` })),
      ...deletion.left.map(({ id, why }) => ({ id, isCopy: true, why })),
    ],
    unchecked: [],
    unformatted: [],
  }
  const whole = settings.fold ? withTables(plan, run, findings, checkout, settings) : plan
  return { ...whole, ...(await formatEdits(whole.edits, checkout.root)) }
}

/** The original is the one that cites an issue wherever it can be. Here it does less, or they cite different ones. */
export function citesAlone(repeat: RunTest, original: RunTest): boolean {
  return repeat.cites !== null && repeat.cites !== original.cites
}

/** Copies and likely copies, but for those in the output of a build, which nobody edits. */
function repeatsIn({ findings, repeatedFiles }: Analysis): Finding[] {
  const built = new Set(repeatedFiles.map(({ file }) => file))
  return findings.filter(({ kind, file }) => (kind === 'copy' || kind === 'likely-copy') && !built.has(file!))
}

function withTables(plan: Dedupe, run: Run, findings: Analysis, { root }: Checkout, settings: DedupeSettings): Dedupe {
  const edits = new Map<string, FileEdit>(plan.edits.map((edit) => [edit.path, edit]))
  // A copy that stays is no case of its own, and as a row it would no longer be reported.
  const copies = new Set([...findings.copies, ...findings.likelyCopies].map(({ test }) => test))
  const parameters = new ProjectParameters(run, root)
  const foldings = [...declarationsByFile(run, findings, copies)].flatMap(([path, declared]) => {
    if (settings.places.length > 0 && !settings.places.some((place) => isIn(place, path))) return []
    const source = {
      root,
      path,
      deletion: edits.get(path),
      removed: plan.removed.filter(({ file }) => file === path),
    }
    return (
      FileFolding.of(source, declared, settings.places, {
        parametersOf: parameters.for(path),
        lineWidth: lineWidthOf(join(root, path)),
      }) ?? []
    )
  })

  const typed = foldings.filter(({ path, typings }) => typings.size > 0 && /\.[cm]?tsx?$/.test(path))
  const errors = typeErrorsIn(
    typed.map((folding) => folding.drafts()),
    settings.onTypeCheck,
  )
  typed.forEach((folding, at) => errors[at] && folding.chooseTypings(errors[at]))
  for (const folding of foldings) {
    const edit = folding.edit()
    if (edit) edits.set(edit.path, edit)
  }
  return {
    ...plan,
    edits: [...edits.values()].sort((a, b) => (a.path < b.path ? -1 : 1)),
    tables: foldings.flatMap(({ path, typings }) =>
      [...typings.keys()].map((table) => ({
        file: path,
        before: table.before,
        after: table.after,
        ...testsOfTable(table),
      })),
    ),
    left: [
      ...plan.left,
      ...foldings.flatMap(({ left }) =>
        left.map(({ declared, reason }) => ({ id: declared.ids[0], isCopy: false, why: FOLD_REASONS[reason] })),
      ),
    ],
    unchecked: typed.filter(({ typings }, at) => !errors[at] && typings.size > 0).map(({ path }) => path),
  }
}

/** A line chooses the test that it is in. */
export function chooserOf(places: readonly Place[], root: string): (test: RunTest) => boolean {
  const parsed = new Map<string, FileTables | null>()
  return ({ file, line }) => {
    const here = places.filter((place) => isIn(place, file!))
    if (here.every((place) => place.line === null)) return places.length === 0 || here.length > 0
    if (!parsed.has(file!)) parsed.set(file!, FileTables.parse(readSource(join(root, file!)) ?? '', file!))
    const tests = parsed.get(file!)
    const index = tests?.places.findIndex((place) => place.line === line) ?? -1
    return isChosen(here, file!, [index < 0 ? [line!, line!] : tests!.linesOf(index)])
  }
}

/** For each test that a plan deletes, the one that stays in its place. */
export function originalsOf(run: Run, { repeats }: Dedupe): Map<RunTest, RunTest> {
  const next = new Map(repeats.map(({ test, related }) => [test, related[0]]))
  const stayingFor = (id: string): string => (next.has(id) ? stayingFor(next.get(id)!) : id)
  return new Map(repeats.map(({ test }) => [findTest(run, test)!, findTest(run, stayingFor(test))!]))
}
