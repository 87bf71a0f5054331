import MagicString from 'magic-string'

export interface Span {
  start?: number | null
  end?: number | null
  /** A part of a statement, around which no space is taken. */
  isPart?: boolean
  /** What is written in the place of a part. */
  replacement?: string
}

/** Removes spans, and keeps every other byte. A statement alone on its lines takes them, and a gap that it would double. */
export function cut(text: string, spans: readonly Span[]): string {
  const ranges: [number, number][] = []
  const sorted = spans.toSorted((a, b) => a.start! - b.start!)
  for (const span of sorted.filter(({ replacement }) => replacement === undefined)) {
    const [start, end] = span.isPart ? [span.start!, span.end!] : wholeLines(text, span.start!, span.end!)
    const last = ranges.at(-1)
    const isAdjacent =
      last && (start <= last[1] || (!span.isPart && /^(?:[ \t]*\r?\n)+$/.test(text.slice(last[1], start))))
    if (isAdjacent) last[1] = Math.max(last[1], end)
    else ranges.push([start, end])
  }
  const edited = new MagicString(text)
  for (const [start, end] of ranges) edited.remove(...withSpareGap(text, start, end))
  for (const { start, end, replacement } of sorted) {
    if (replacement === undefined) continue
    if (start === end) edited.appendRight(start!, replacement)
    else edited.update(start!, end!, replacement)
  }
  return edited.toString()
}

function wholeLines(text: string, start: number, end: number): [number, number] {
  const lineStart = start === 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1
  const rest = /^[ \t]*(?:\r?\n|$)/.exec(text.slice(end))
  if (rest && text.slice(lineStart, start).trim() === '') return [lineStart, end + rest[0].length]
  return [start, end]
}

function withSpareGap(text: string, start: number, end: number): [number, number] {
  const [before, after] = [text.slice(0, start), text.slice(end)]
  if (before !== '' && !before.endsWith('\n')) return [start, end]
  const gapBefore = /\n([ \t]*\r?\n)$/.exec(before.slice(-200))?.[1].length ?? 0
  const gapAfter = /^(?:[ \t]*\r?\n)*/.exec(after)![0].length
  if (gapAfter > 0 && (gapBefore > 0 || /(?:^|\{[ \t]*\r?\n)$/.test(before.slice(-200)))) return [start, end + gapAfter]
  return /^\s*(?:\}|$)/.test(after) ? [start - gapBefore, end] : [start, end]
}
