import { count } from '@test-overlap/core'
import type { Novelty } from '@test-overlap/core'
import { printable } from '@test-overlap/report'
import { doing, rows, section } from './listing.js'
import type { Listing } from './listing.js'

export function novelText({ tests, covered, setAside, against, level }: Novelty, listing: Listing): string[] {
  const { bold, dim } = listing.colors
  const share = `${count(tests.length, 'new test')} of ${listing.run.tests.length.toLocaleString('en')}`
  const beyond = against === 'each' ? 'no single old test does' : 'the whole old suite does not'
  return [
    `${bold(`${share} ${tests.length === 1 ? 'covers' : 'cover'} what ${beyond}`)} ${dim(`(by ${level}s)`)}`,
    ...rows(tests, listing, printable),
    ...section(
      `${doing(covered.length, 'test', 'adds', 'add')} no coverage, but may still assert something new`,
      covered,
      listing,
      ({ test, by }) => printable(test) + (by === null ? '' : dim(`  within ${printable(by)}`)),
    ),
    ...section(
      `${doing(setAside.length, 'test', 'is', 'are')} set aside`,
      setAside,
      listing,
      ({ id, reason }) => `${printable(id)}  ${dim(reason)}`,
    ),
  ]
}
