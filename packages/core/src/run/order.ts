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
  if (isAscending(values) || (sortStretches(values) && isAscending(values))) return values
  values.sort()
  let length = 0
  for (let at = 0; at < values.length; at++) {
    if (at === 0 || values[length - 1] !== values[at]) values[length++] = values[at]
  }
  return length === values.length ? values : values.slice(0, length)
}

function isAscending(values: Uint32Array): boolean {
  for (let at = 1; at < values.length; at++) if (values[at - 1] >= values[at]) return false
  return true
}

/** A stretch is held as one number, its first value times this plus its length, which the built-in sort can take. */
const LONGEST_STRETCH = 2 ** 20
const stretches = new Float64Array(4096)

/** Coverage comes in stretches of consecutive ids. Orders those, unless there are too many for that to pay. */
function sortStretches(values: Uint32Array): boolean {
  if (values.length >= LONGEST_STRETCH) return false
  let count = 0
  for (let at = 0; at < values.length;) {
    if (count === stretches.length || count > values.length >> 2) return false
    const start = at++
    while (at < values.length && values[at] === values[at - 1] + 1) at++
    stretches[count++] = values[start] * LONGEST_STRETCH + at - start
  }
  stretches.subarray(0, count).sort()
  for (let next = 0, at = 0; next < count; next++) {
    const first = Math.floor(stretches[next] / LONGEST_STRETCH) >>> 0
    const length = (stretches[next] - first * LONGEST_STRETCH) | 0
    for (let step = 0; step < length; step++) values[at++] = first + step
  }
  return true
}
