import { packAscending, packNumbers } from '@test-overlap/core'
import type { Mutation, Run, RunTest } from '@test-overlap/core'
import { RUN_FORMAT, RUN_VERSION } from './schema.js'
import type { RunFile } from './schema.js'

export function serializeRun(run: Run): string {
  const { file, line, column, kind } = run.blocks
  const content: RunFile = {
    format: RUN_FORMAT,
    version: RUN_VERSION,
    info: run.info,
    files: run.files.map(({ path, hash, lines }) => ({ path, hash, lines: lines ? packAscending(lines) : undefined })),
    testFiles: run.testFiles,
    blocks: {
      file: packAscending(file),
      line: packNumbers(line),
      column: packNumbers(column),
      kind: packNumbers(kind),
    },
    tests: run.tests.map(storedTest),
    shared: run.shared.map(({ tests, blocks }) => ({ tests: packAscending(tests), blocks: packAscending(blocks) })),
    mutation: run.mutation && storedMutation(run.mutation),
  }
  return `${JSON.stringify(content)}\n`
}

function storedTest({ id, name, status, blocks, buckets, ...facts }: RunTest): RunFile['tests'][number] {
  const known = Object.entries(facts).filter(([, value]) => value !== null && value !== false)
  return {
    id,
    name,
    status,
    ...Object.fromEntries(known),
    blocks: packAscending(blocks),
    buckets: buckets ? packNumbers(buckets) : undefined,
  }
}

function storedMutation({ mutants, tests }: Mutation): RunFile['mutation'] {
  return {
    mutants,
    tests: [...tests].map(([id, kills]) =>
      typeof kills === 'string'
        ? { id, unverified: kills }
        : {
            id,
            killed: packAscending(kills.killed),
            timedOut: packAscending(kills.timedOut),
            unsure: packAscending(kills.unsure),
          },
    ),
  }
}
