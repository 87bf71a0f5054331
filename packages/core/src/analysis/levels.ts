import { OverlapError } from '../errors.js'
import { lineIndexOf } from '../run/lines.js'
import { BUCKET_COUNT } from '../run/types.js'
import type { Run, RunTest } from '../run/types.js'
import type { LevelView } from './level-view.js'
import { mutantView } from './mutants.js'
import type { Level } from './report.js'

export function viewAt(run: Run, wanted: Level = run.mutation ? 'mutant' : 'block'): LevelView {
  const blockCount = run.blocks.file.length
  const level = run.info.unit === 'line' && wanted !== 'mutant' ? 'line' : wanted
  const asBlocks = (blocks: Uint32Array): Uint32Array => blocks
  switch (level) {
    case 'line': {
      const lines = lineIndexOf(run)
      const placesOf = (blocks: Uint32Array): Uint32Array => lines.idsOf(blocks)
      return { level, size: lines.size, setOf: (test) => placesOf(test.blocks), placesOf }
    }
    case 'block':
      return { level, size: blockCount, setOf: (test) => test.blocks, placesOf: asBlocks }
    case 'mutant':
      return mutantView(run)
    case 'count':
      return { level, size: blockCount * BUCKET_COUNT, setOf: countedBlocks, placesOf: asBlocks }
  }
}

function countedBlocks({ id, blocks, buckets }: RunTest): Uint32Array {
  if (buckets) return blocks.map((block, index) => block * BUCKET_COUNT + buckets[index])
  if (blocks.length === 0) return blocks
  throw new OverlapError(`The run has no hit counts for "${id}".`, { hint: 'Use level block or line.' })
}
