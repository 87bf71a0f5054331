/** A table's title, and what fills its `%s`. Only that placeholder gives text back unchanged in every runner. */
export interface Title {
  template: string
  /** The columns that fill it, in order. */
  columns: number[]
  /** Or the text that each row has for it alone. */
  labels: string[] | null
}

/** A runner would take these for the start of a placeholder. */
const SPECIAL = /[%$]/
/** A label with such a word at its edge has been cut out of the middle of a phrase. */
const DANGLING = /^(?:and|or|not) |(?:^| )(?:and|or|not|an?|the|to|of|for|with|in|on|is)$/
/** One with such a word inside holds the end of one clause and the start of the next. */
const SPANS_CLAUSES = / (?:when|if|unless|then) /

/** `cells` has, for each column, the text of its values in a title, or null where they have none. */
export function titleOf(titles: readonly string[], cells: readonly (string[] | null)[]): Title {
  const usable = cells.flatMap((values, at) => (values ? [at] : []))
  const choices = [
    [],
    ...usable.map((at) => [at]),
    ...usable.flatMap((a) => usable.flatMap((b) => (a === b ? [] : [[a, b]]))),
  ]
  for (const columns of choices) {
    const values = columns.map((at) => cells[at]!)
    const template = templateOf(titles, values, 'lastIndexOf') ?? templateOf(titles, values, 'indexOf')
    if (template !== null) return { template, columns, labels: null }
  }
  const words = titles.map((title) => title.split(/(?<= )/))
  const shortest = Math.min(...words.map(({ length }) => length))
  const isShared = (at: number): boolean =>
    words.every((each) => each.at(at) === words[0].at(at)) && !SPECIAL.test(words[0].at(at)!)
  let [head, tail] = [0, 0]
  while (head < shortest - 1 && isShared(head)) head++
  while (head + tail < shortest - 1 && isShared(-1 - tail)) tail++
  // Titles are split only when most of them is shared, since a whole one is easier to read and to search for.
  if (head + tail < 3 || (head + tail) * 2 < Math.max(...words.map(({ length }) => length)))
    return { template: '%s', columns: [], labels: [...titles] }
  const [before, after] = [words[0].slice(0, head).join(''), tail === 0 ? '' : ` ${words[0].slice(-tail).join('')}`]
  const labels = titles.map((title) => title.slice(before.length, title.length - after.length))
  // A label that is the value in some rows would pass for a value in the others.
  const passesForValue = usable.some((at) => labels.some((label, row) => label === cells[at]![row]))
  const isCutOff = (label: string): boolean =>
    !isBalanced(label) || DANGLING.test(label) || SPANS_CLAUSES.test(label) || label === ''
  return passesForValue || labels.some(isCutOff)
    ? { template: '%s', columns: [], labels: [...titles] }
    : { template: `${before}%s${after}`, columns: [], labels }
}

/** The template that gives every title from these values, if there is one. */
function templateOf(
  titles: readonly string[],
  values: readonly string[][],
  search: 'indexOf' | 'lastIndexOf',
): string | null {
  let rest = titles[0]
  const parts: string[] = []
  for (const [first] of values) {
    const at = first === '' ? -1 : rest[search](first)
    if (at < 0) return null
    parts.push(rest.slice(0, at))
    rest = rest.slice(at + first.length)
  }
  const frame = [...parts, rest]
  const fill = (row: number): string => frame.map((part, at) => part + (values[at]?.[row] ?? '')).join('')
  // A value in the middle of a word is there by chance.
  if (/\p{L}%s|%s\p{L}{3}/u.test(frame.join('%s'))) return null
  return SPECIAL.test(frame.join('')) || titles.some((title, row) => title !== fill(row)) ? null : frame.join('%s')
}

/** A label that starts inside brackets or quotes and ends outside them would read as cut off. */
function isBalanced(label: string): boolean {
  const count = (pattern: RegExp): number => label.match(pattern)?.length ?? 0
  return count(/[([{]/g) === count(/[)\]}]/g) && count(/`/g) % 2 === 0 && count(/"/g) % 2 === 0
}
