import type { Quote } from '../wording.js'

const LONGEST_VALUE = 32
const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|^[/`].*|-?[\w.]+|\S/g
const VALUE = /^(?:['"]|-?\d|true$|false$|null$)/

/** `values` are pairs in a row, each with the test's own value first. */
export function describeValues(values: readonly string[], quote: Quote): string {
  const [own, other] = aroundDifference(values[0], values[1])
  return `${quote(own)} against ${quote(other)}${values.length > 2 ? ', and more' : ''}`
}

/** Two long values are cut to the stretch in which they first differ. */
function aroundDifference(a: string, b: string): string[] {
  const [own, other] = [a, b].map((text) => text.match(TOKEN) ?? [])
  const differing = own.flatMap((token, at) => (token === other[at] ? [] : [at]))
  // In two arrays or objects of one layout, the first value that differs says enough.
  const isAlike = own.length > 1 && own.length === other.length && differing.length > 0
  if (isAlike && differing.every((at) => VALUE.test(own[at]) && VALUE.test(other[at])))
    return aroundDifference(own[differing[0]], other[differing[0]])
  let common = 0
  while (common < a.length && a[common] === b[common]) common++
  const fits = Math.max(a.length, b.length) <= LONGEST_VALUE || common < LONGEST_VALUE / 2
  const start = fits ? 0 : common - (/\w{0,12}\W{0,3}\w{0,8}$/.exec(a.slice(0, common))?.[0].length ?? 0)
  return [a, b].map(
    (text) =>
      `${start > 0 ? '…' : ''}${text.slice(start, start + LONGEST_VALUE)}${text.length > start + LONGEST_VALUE ? '…' : ''}`,
  )
}
