/** `a/b/c` gives `a/b/c`, `b/c` and `c`. */
function tailsOf(path: string): string[] {
  return path.split('/').map((_, index, parts) => parts.slice(index).join('/'))
}

/**
 * For each of `paths`, its index in `others`, or -1. Where one list has a folder in front that the other lacks, as a
 * report with absolute paths does, the folder that joins the most files is used for them all.
 */
export function matchPaths(paths: readonly string[], others: readonly string[]): number[] {
  const exact = indexesOf(others)
  const candidates = [
    paths.map((path) => exact.get(path) ?? -1),
    matchTails(paths, others),
    reversed(matchTails(others, paths), paths.length),
  ]
  const matched = (indexes: number[]): number => indexes.filter((index) => index >= 0).length
  return candidates.reduce((best, each) => (matched(each) > matched(best) ? each : best))
}

function indexesOf(paths: readonly string[]): Map<string, number> {
  return new Map(paths.map((path, index) => [path, index]))
}

function matchTails(long: readonly string[], short: readonly string[]): number[] {
  const indexes = indexesOf(short)
  const votes = new Map<string, number>()
  for (const path of long) {
    for (const tail of tailsOf(path).slice(1)) {
      const folder = path.slice(0, -tail.length)
      if (indexes.has(tail)) votes.set(folder, (votes.get(folder) ?? 0) + 1)
    }
  }
  const [[folder] = ['']] = [...votes].sort(([a, forA], [b, forB]) => forB - forA || a.length - b.length)
  return long.map((path) => (path.startsWith(folder) ? (indexes.get(path.slice(folder.length)) ?? -1) : -1))
}

function reversed(matches: readonly number[], length: number): number[] {
  const result = Array.from({ length }, () => -1)
  matches.forEach((match, index) => match >= 0 && (result[match] = index))
  return result
}
