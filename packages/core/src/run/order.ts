/** Compares by UTF-16 unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** A key under which `test_2` sorts before `test_10`. */
export function naturalKey(text: string): string {
  return text.replace(/\d+/g, (digits) => digits.padStart(12, '0'))
}

/** The numbers from 0 up to `length`, in the order that `compare` gives. */
export function sortedIndexes(length: number, compare: (a: number, b: number) => number): number[] {
  return Array.from({ length }, (_, index) => index).sort(compare)
}

/** For a list of old indexes in their new order, the new index of each old one. */
export function invert(order: readonly number[]): Uint32Array {
  const inverse = new Uint32Array(order.length)
  order.forEach((old, index) => (inverse[old] = index))
  return inverse
}

/** Sorts in place and drops repeats. */
export function sortUnique(values: Uint32Array): Uint32Array {
  let sorted = 1
  while (sorted < values.length && values[sorted - 1] < values[sorted]) sorted++
  if (sorted >= values.length) return values
  values.sort()
  let length = 0
  for (let at = 0; at < values.length; at++)
    if (at === 0 || values[length - 1] !== values[at]) values[length++] = values[at]
  return length === values.length ? values : values.slice(0, length)
}
