import { readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import type { Lines } from '@test-overlap/core'
import { hashOf } from '@test-overlap/files'
import type { Coverage, Job, Place } from '../contract.js'
import { jdkTool } from './agent.js'

interface Meaning {
  path: string | null
  lines: number[]
  arm: number
}

/** The arm of a line that was entered and then left by an exception. */
const THREW = 0

/** Turns the listener's hits, `class#probe` and `class:line`, into places. */
export class ProbeTable {
  readonly coverable: Lines = {}
  readonly #meanings = new Map<string, Meaning>()

  static async load(
    job: Job,
    classPath: readonly string[],
    hits: readonly string[],
    pathOf: (origin: string) => string | null,
  ): Promise<ProbeTable> {
    const wanted = new Set<string>()
    for (const list of hits) {
      for (const hit of list.split(' ').filter(Boolean)) {
        wanted.add(hit.split(/[#:]/)[0])
        if (hit.includes('#')) wanted.add(hit)
      }
    }
    const table = new ProbeTable()
    if (wanted.size === 0) return table
    writeFileSync(join(job.dir, 'wanted'), [...wanted].sort().join('\n'))
    await job.execOrStop([jdkTool('java'), '-cp', classPath.join(delimiter), 'testoverlap.tool.ProbeLines', job.dir], {
      message: 'JaCoCo could not read the classes.',
      hint: 'Run again with --fresh.',
    })
    for (const row of readFileSync(join(job.dir, 'lines'), 'utf8').split(/\r?\n/).filter(Boolean)) {
      const [key, className, classes, source, numbers] = row.split('\t')
      const probe = key.split('#')[1]
      const [path, lines] = [pathOf(`${classes}\n${source}`), numbers.split(' ').filter(Boolean).map(Number)]
      // Classes of one source file can share a line, so the probe's number is not enough.
      const arm = 1 + Number.parseInt(hashOf(className).slice(0, 5), 16) + Number(probe ?? 0)
      table.#meanings.set(key, { path, lines, arm })
      if (path && probe === undefined) table.coverable[path] = [...(table.coverable[path] ?? []), ...lines]
    }
    return table
  }

  coverageOf(list: string): Coverage {
    const files = new Map<string, Set<Place>>()
    const placesIn = (path: string): Set<Place> => files.get(path) ?? files.set(path, new Set()).get(path)!
    const hits = list.split(' ')
    for (const hit of hits.filter((each) => each.includes('#'))) {
      const { path, lines, arm } = this.#meanings.get(hit) ?? {}
      if (!path || !lines?.length) continue
      for (const place of [...lines, `${lines.at(-1)}:${arm}`]) placesIn(path).add(place)
    }
    for (const [classId, line] of hits.filter((each) => each.includes(':')).map((each) => each.split(':'))) {
      const { path, lines } = this.#meanings.get(classId) ?? {}
      if (!path || !lines?.includes(Number(line)) || placesIn(path).has(Number(line))) continue
      placesIn(path).add(Number(line)).add(`${line}:${THREW}`)
    }
    return Object.fromEntries([...files].map(([path, places]) => [path, [...places]]))
  }
}
