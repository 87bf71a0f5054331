import type {
  CoverageKind,
  DuplicateGroup,
  Finding,
  FindingKind,
  Report,
  Run,
  SimilarPair,
  SubsetFinding,
} from '@test-overlap/core'
import type { Reader } from '@test-overlap/formats'
import type { Options } from '../options/index.js'

export type PluginFinding =
  | (Finding & { kind: Exclude<FindingKind, CoverageKind> })
  | ({ kind: 'duplicate' } & DuplicateGroup)
  | ({ kind: 'subset' } & SubsetFinding)
  | ({ kind: 'similar' } & SimilarPair)

export interface HookContext {
  run: Run
  options: Options
}

/** A report format that a plugin adds, for `--format`. */
export interface CustomFormat {
  name: string
  /** The extensions of an `output` file that choose it, such as `.xml`. */
  extensions?: readonly string[]
  render(report: Report): string
}

/** Hooks run in the order of the plugins, and each may be async. One that throws ends the command with exit 2. */
export interface Plugin {
  name: string
  /** May return another run to analyse instead. */
  beforeAnalysis?(run: Run, context: HookContext): unknown
  /** Once for each copy and its like, group of duplicates, subset and listed similar pair. */
  onFinding?(finding: PluginFinding, context: HookContext): unknown
  afterAnalysis?(report: Report, context: HookContext): unknown
  onGateFailure?(report: Report, context: HookContext): unknown
  /** The tool could not run. The error is reported afterwards, whatever this does. */
  onError?(error: Error): unknown
  readers?: readonly Reader[]
  formats?: readonly CustomFormat[]
  /** For `drive`, which checks them. */
  drivers?: readonly { name: string }[]
}
