/** `count(1200, 'test')` is "1,200 tests". */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${String(amount).replace(/\B(?=(\d{3})+$)/g, ',')} ${amount === 1 ? singular : plural}`
}

/** `[3, 4, 5, 9]` is "3-5,9". */
export function formatRanges(lines: readonly number[]): string {
  return lines
    .flatMap((line, index) => {
      const [follows, leads] = [lines[index - 1] === line - 1, lines[index + 1] === line + 1]
      return follows && leads ? [] : `${follows ? '-' : ','}${line}`
    })
    .join('')
    .slice(1)
}

/** The first few of a list, and a count of the rest. */
export function someOf(items: readonly string[], most = 3): string {
  const rest = items.length - most
  return items.slice(0, most).join(', ') + (rest > 0 ? ` and ${count(rest, 'more', 'more')}` : '')
}

/** Rounds down, so that 100% never stands for less. */
export function formatPercent(ratio: number): string {
  return `${Math.floor(ratio * 100 + 1e-9)}%`
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** Marks a piece of the user's code as such, in the format at hand. */
export type Quote = (code: string) => string
