import { count, findTest } from '@test-overlap/core'
import type { Run } from '@test-overlap/core'
import { printable } from '@test-overlap/report'
import type { Colors } from '@test-overlap/report'

export interface Listing {
  run: Run
  colors: Colors
  /** The most rows in one list. 0 is all. */
  limit: number
}

/** Indented rows for the first items, and a count of the rest. */
export function rows<Item>(
  items: readonly Item[],
  { colors, limit }: Listing,
  rowOf: (item: Item) => string,
): string[] {
  const shown = items.slice(0, limit || undefined).map((item) => `  ${rowOf(item)}`)
  const rest = items.length - shown.length
  return rest > 0 ? [...shown, colors.dim(`  … and ${count(rest, 'more', 'more')}; --limit 0 lists all`)] : shown
}

/** A blank line, a heading and its rows. Nothing when there are no items. */
export function section<Item>(
  heading: string,
  items: readonly Item[],
  listing: Listing,
  rowOf: (item: Item) => string,
): string[] {
  return items.length === 0 ? [] : ['', listing.colors.bold(printable(heading)), ...rows(items, listing, rowOf)]
}

export function testRow(id: string, { run, colors }: Listing): string {
  return findTest(run, id)?.status === 'failed' ? `${printable(id)}  ${colors.red('failed')}` : printable(id)
}

/** `doing(2, 'test', 'runs', 'run')` is "2 tests run". */
export function doing(amount: number, noun: string, singular: string, plural: string): string {
  return amount === 0 ? `No ${noun} ${singular}` : `${count(amount, noun)} ${amount === 1 ? singular : plural}`
}
