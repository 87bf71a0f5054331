import { shortHash } from '@test-overlap/syntax'

const ENTRY = /^exports\[`((?:[^`\\]|\\.)*) \d+`\] = `((?:[^`\\]|\\.)*)`;?$/gms

/** Vitest joins titles with ` > `, and Jest with a space. */
const plain = (title: string): string => title.replaceAll(' > ', ' ')

/** For each test, a hash of its stored snapshots. Null where it has none, or they cannot be told from another test's. */
export function storedSnapshots(text: string, titles: readonly string[][]): (string | null)[] {
  const names = titles.map((each) => plain(each.join(' ')))
  const values = new Map<string, string[]>()
  const isRepeated = new Set(names.filter((name) => values.size === values.set(name, []).size))
  for (const [, key, value] of text.replaceAll('\r\n', '\n').matchAll(ENTRY)) {
    const name = plain(key.replace(/\\(.)/gs, '$1'))
    // A hint follows the title, so an entry belongs to the longest title that it starts with.
    let end = name.length
    while (end > 0 && !values.has(name.slice(0, end).replace(/:$/, '')) && !values.has(name.slice(0, end))) {
      end = name.lastIndexOf(' ', end - 1)
    }
    const owner = values.get(name.slice(0, end)) ?? values.get(name.slice(0, end).replace(/:$/, ''))
    if (end > 0) owner?.push(name.slice(end), value)
  }
  return names.map((name) =>
    isRepeated.has(name) || values.get(name)!.length === 0 ? null : shortHash(...values.get(name)!),
  )
}
