import { count } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { printable } from '@test-overlap/report'
import type { Novelty } from '../find/novel.js'
import { doing, rows, section } from './listing.js'
import type { Listing } from './listing.js'

export function novelText({ tests, covered, setAside, against, level }: Novelty, old: Run, listing: Listing): string[] {
  const { bold, dim } = listing.colors
  const share = `${count(tests.length, 'new test')} of ${listing.run.tests.length.toLocaleString('en')}`
  const beyond = against === 'each' ? 'no single old test does' : 'the whole old suite does not'
  // Where the new suite grew out of the old, most of its tests are the old ones, and would bury the rest.
  const oldIds = new Set(old.tests.map(({ id }) => id))
  const others = covered.filter(({ test }) => !oldIds.has(test))
  const unchanged = covered.length - others.length
  return [
    `${bold(`${share} ${tests.length === 1 ? 'covers' : 'cover'} what ${beyond}`)} ${dim(`(by ${level}s)`)}`,
    ...rows(tests, listing, printable),
    ...section(
      `${doing(others.length, 'test', 'adds', 'add')} no coverage, but may still assert something new`,
      others,
      listing,
      ({ test, by }) => printable(test) + (by === null ? '' : dim(`  within ${printable(by)}`)),
    ),
    ...(unchanged > 0
      ? ['', dim(`${doing(unchanged, 'test', 'is', 'are')} in the old suite too, with no new coverage`)]
      : []),
    ...section(
      `${doing(setAside.length, 'test', 'is', 'are')} set aside`,
      setAside,
      listing,
      ({ id, reason }) => `${printable(id)}  ${dim(reason)}`,
    ),
  ]
}
