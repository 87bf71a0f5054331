import type { Detection } from '../findings/finding.js'
import { groupBy } from '../group.js'
import type { Subject } from './subjects.js'

/** Each is null where the run cannot tell. */
export function findHollow(subjects: readonly Subject[]): Record<'hollow' | 'unchecked', Detection[] | null> {
  // A merge with an older run knows of only some of its tests.
  if (subjects.some(({ test }) => !test.checking)) return { hollow: null, unchecked: null }
  const declarations = groupBy(subjects, ({ test }) => test.declaration ?? test.id)
  // A check may well run only in another row of a table, or in another project.
  const found = [...declarations.values()]
    .filter((rows) =>
      rows.every(
        ({ test }) => test.checking!.finding !== null && test.checking!.finding === rows[0].test.checking!.finding,
      ),
    )
    .flat()
    .filter(({ kept }) => kept === null)
    .sort((a, b) => a.index - b.index)
    .map(({ test: { id, file, checking } }): Detection => {
      const { finding, place, values } = checking!
      return { test: id, reason: finding!, values, place: place && { file, ...place } }
    })
  return {
    hollow: found.filter(({ reason }) => reason !== 'unchecked'),
    unchecked: found.filter(({ reason }) => reason === 'unchecked').map((each) => ({ ...each, reason: 'no-checks' })),
  }
}
