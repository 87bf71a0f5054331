import { BUCKET_COUNT, messageOf, OverlapError, unpackAscending, unpackNumbers } from '@test-overlap/core'
import type { BlockTable, Kills, Mutation, Run, RunTest } from '@test-overlap/core'
import * as v from 'valibot'
import { RUN_FORMAT, RUN_VERSION, RunFileSchema } from './schema.js'
import type { RunFile } from './schema.js'

const SIGNATURE = new RegExp(`"format"\\s*:\\s*"${RUN_FORMAT}"`)

/** True for a cut run file too, which then gets an error about the cut rather than about its kind. */
export function isRunFile(text: string): boolean {
  return SIGNATURE.test(text)
}

export function parseRun(text: string, path: string): Run {
  const damaged = (cause: string): OverlapError =>
    new OverlapError(`${path} is cut short or damaged: ${cause}.`, {
      hint: 'Copy the file again, or rerun the tests to write a new one.',
    })

  let json: { version?: unknown } | null
  try {
    json = JSON.parse(text)
  } catch (error) {
    throw damaged(`it is not valid JSON (${messageOf(error)})`)
  }
  if (typeof json?.version === 'number' && json.version > RUN_VERSION) {
    throw new OverlapError(
      `${path} was written by a newer test-overlap: it has format version ${json.version}, and this release reads up to ${RUN_VERSION}.`,
      { hint: 'Upgrade test-overlap, or rerun the tests with this release.' },
    )
  }
  const parsed = v.safeParse(RunFileSchema, json, { abortEarly: true })
  if (!parsed.success) throw damaged(`${v.getDotPath(parsed.issues[0]) ?? 'its content'} is missing or invalid`)
  try {
    return unpackRun(parsed.output)
  } catch (error) {
    throw error instanceof RangeError ? damaged(error.message) : error
  }
}

function unpackRun(stored: RunFile): Run {
  const blocks = unpackBlocks(stored)
  if (new Set(stored.tests.map(({ id }) => id)).size < stored.tests.length) throw new RangeError('a test id repeats')
  return {
    info: unpackInfo(stored.info),
    files: stored.files.map(({ path, hash, lines }) => ({
      path,
      hash,
      lines: lines === undefined ? null : unpackAscending(lines),
    })),
    testFiles: stored.testFiles,
    blocks,
    tests: stored.tests.map((test) => unpackTest(test, blocks.file.length)),
    shared: stored.shared.map((scope) => ({
      tests: unpackSet(scope.tests, stored.tests.length, 'shared coverage'),
      blocks: unpackSet(scope.blocks, blocks.file.length, 'shared coverage'),
    })),
    ...(stored.mutation && { mutation: unpackMutation(stored.mutation) }),
  }
}

/** Runs that were saved by 0.2 or earlier have only these words to show that projects were left out. */
function unpackInfo(info: RunFile['info']): Run['info'] {
  return info.partial.includes('only some projects were selected') ? { ...info, lacksProjects: true } : info
}

function unpackMutation({ mutants, tests }: NonNullable<RunFile['mutation']>): Mutation {
  const entries = tests.map((test): [string, Kills | string] => {
    if ('unverified' in test) return [test.id, test.unverified]
    const setOf = (text: string): Uint32Array => unpackSet(text, mutants.length, `the evidence for "${test.id}"`)
    return [test.id, { killed: setOf(test.killed), timedOut: setOf(test.timedOut), unsure: setOf(test.unsure) }]
  })
  return { mutants, tests: new Map(entries) }
}

function unpackBlocks({ blocks, files }: RunFile): BlockTable {
  const table = {
    file: unpackAscending(blocks.file),
    line: unpackNumbers(blocks.line),
    column: unpackNumbers(blocks.column),
    kind: Uint8Array.from(unpackNumbers(blocks.kind)),
  }
  const isRagged = Object.values(table).some(({ length }) => length !== table.file.length)
  if (isRagged || table.file.some((file) => file >= files.length)) throw new RangeError('the block table is invalid')
  return table
}

function unpackTest(stored: RunFile['tests'][number], blockCount: number): RunTest {
  const blocks = unpackSet(stored.blocks, blockCount, `test "${stored.id}"`)
  const buckets = stored.buckets === undefined ? null : unpackNumbers(stored.buckets)
  if (buckets && (buckets.length !== blocks.length || buckets.some((bucket) => bucket >= BUCKET_COUNT))) {
    throw new RangeError(`test "${stored.id}" has invalid hit counts`)
  }
  return {
    suites: null,
    project: null,
    file: null,
    line: null,
    declaration: null,
    durationMs: null,
    assertions: null,
    retried: false,
    threw: false,
    doubt: null,
    keep: null,
    bodyHash: null,
    script: null,
    cites: null,
    ...stored,
    blocks,
    buckets: buckets && Uint8Array.from(buckets),
  }
}

function unpackSet(text: string, bound: number, owner: string): Uint32Array {
  const set = unpackAscending(text)
  if (set.every((id, index) => id < bound && (index === 0 || set[index - 1] < id))) return set
  throw new RangeError(`${owner} refers to something that the file does not hold`)
}
