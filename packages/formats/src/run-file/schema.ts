import { COPY_DOUBTS, HOLLOW_REASONS, SET_ASIDE_REASONS, TEST_STATUSES, UNSURE_REASONS } from '@test-overlap/core'
import * as v from 'valibot'

export const RUN_FORMAT = 'test-overlap-run'
export const RUN_VERSION = 1

const fromOne = v.pipe(v.number(), v.integer('a whole number'), v.minValue(1))
const optionalText = v.optional(v.string())
const optionalNumber = v.optional(v.number())
const fileVersion = { path: v.string(), hash: v.nullable(v.string()) }

const flag = v.optional(v.literal(true))

const EvidenceSchema = v.object({
  doubt: v.optional(v.object({ code: v.picklist(COPY_DOUBTS), value: optionalText })),
  project: optionalText,
  hooks: optionalText,
  setUp: optionalText,
  setUpGives: optionalText,
  isClosed: flag,
  reaches: optionalText,
  patched: optionalText,
  start: v.optional(
    v.object({
      prints: v.array(v.string()),
      isWhole: v.boolean(),
      turn: v.number(),
      since: v.number(),
      written: optionalText,
    }),
  ),
  isSynchronous: flag,
  isIndirect: flag,
  looseNeeds: v.optional(v.array(v.string())),
  looseGives: optionalText,
})

const ScriptSchema = v.object({
  setup: v.string(),
  evidence: v.optional(EvidenceSchema),
  state: optionalText,
  needs: v.array(v.string()),
  gives: optionalText,
  unsure: v.optional(v.picklist(UNSURE_REASONS)),
  whole: optionalText,
  steps: optionalText,
  shape: optionalText,
  data: v.optional(v.array(v.string())),
  titleFit: v.optional(v.number()),
})

/** The run file, as docs/run-file.md describes it. */
export const RunFileSchema = v.object({
  format: v.literal(RUN_FORMAT),
  version: v.literal(RUN_VERSION),
  info: v.object({
    tool: v.string(),
    provider: v.nullable(v.string()),
    unit: v.picklist(['line', 'block']),
    shard: v.nullable(v.object({ index: fromOne, count: fromOne })),
    root: optionalText,
    partial: v.array(v.string()),
    lacksProjects: v.optional(v.literal(true)),
    unfinished: v.optional(v.array(v.string())),
    outsideFiles: v.optional(v.array(v.string())),
    problems: v.array(v.string()),
    notes: v.array(v.string()),
    leaveOneOut: v.optional(v.object({ removable: v.array(v.string()) })),
  }),
  files: v.array(v.object({ ...fileVersion, lines: optionalText })),
  testFiles: v.array(v.object({ ...fileVersion, snapshots: optionalText, isUnisolated: flag })),
  blocks: v.object({ file: v.string(), line: v.string(), column: v.string(), kind: v.string() }),
  tests: v.array(
    v.object({
      id: v.string(),
      name: v.string(),
      status: v.picklist(TEST_STATUSES),
      suites: v.optional(v.array(v.string())),
      project: optionalText,
      file: optionalText,
      line: optionalNumber,
      endLine: optionalNumber,
      textHash: optionalText,
      declaration: optionalText,
      durationMs: optionalNumber,
      assertions: optionalNumber,
      retried: v.optional(v.boolean()),
      failedOutside: flag,
      threw: v.optional(v.boolean()),
      doubt: v.optional(v.object({ reason: v.picklist(SET_ASIDE_REASONS), detail: v.string() })),
      keep: optionalText,
      bodyHash: optionalText,
      script: v.optional(ScriptSchema),
      checking: v.optional(
        v.object({
          finding: v.nullable(v.picklist([...HOLLOW_REASONS, 'unchecked'])),
          place: v.optional(v.object({ line: fromOne, column: fromOne, endLine: fromOne })),
          values: v.optional(v.array(v.string())),
        }),
      ),
      cites: optionalText,
      blocks: v.string(),
      buckets: optionalText,
    }),
  ),
  shared: v.array(v.object({ tests: v.string(), blocks: v.string() })),
  mutation: v.optional(
    v.object({
      mutants: v.array(
        v.object({
          file: v.string(),
          line: v.number(),
          column: v.number(),
          original: v.string(),
          replacement: v.string(),
          replayed: v.boolean(),
          untriedInSetUp: v.optional(v.boolean()),
        }),
      ),
      tests: v.array(
        v.union([
          v.object({ id: v.string(), killed: v.string(), timedOut: v.string(), unsure: v.string() }),
          v.object({ id: v.string(), unverified: v.string() }),
        ]),
      ),
    }),
  ),
})

export type RunFile = v.InferOutput<typeof RunFileSchema>
