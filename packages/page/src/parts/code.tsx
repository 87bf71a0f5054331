import { printable } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import type { Token } from '../code/tokens.js'

/** Generated code can be one endless line. */
const MOST_CHARACTERS = 1000
const COLOURED = new Set<Token['kind']>(['comment', 'string', 'number', 'keyword'])

/** One line of source, with `changed` tokens marked. */
export function Code({ tokens, changed }: { tokens: readonly Token[]; changed?: ReadonlySet<Token> }): VNode {
  const pieces: { text: string; look: string }[] = []
  let room = MOST_CHARACTERS
  const isMarked = (at: number): boolean => changed?.has(tokens[at]) ?? false
  for (const [at, token] of tokens.entries()) {
    const isBetweenMarks = token.text.trim() === '' && isMarked(at - 1) && isMarked(at + 1)
    const look = isMarked(at) || isBetweenMarks ? 'changed' : COLOURED.has(token.kind) ? token.kind : ''
    if (pieces.at(-1)?.look !== look) pieces.push({ text: '', look })
    pieces.at(-1)!.text += printableCode(token.text.slice(0, room))
    room -= token.text.length
    if (room < 0) break
  }
  return (
    <code>
      {pieces.map(({ text, look }) =>
        look === 'changed' ? <mark>{text}</mark> : look ? <span class={look}>{text}</span> : text,
      )}
      {room < 0 && '…'}
    </code>
  )
}

/** Leaves the layout of source alone, and spells out what else cannot be seen. */
export function printableCode(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(/[^\t\n]+/g, printable)
}
