import type { Node } from '@babel/types'
import { walk } from '@test-overlap/syntax'

/** Titles and bodies share these whatever they are about. */
const FILLERS = new Set(['a', 'an', 'and', 'be', 'expect', 'for', 'in', 'is', 'it', 'not', 'of', 'should', 'the', 'to'])

/** The words in the names and values of some code. Its comments say no more than a title does. */
function wordsIn(body: Node): Set<string> {
  const texts: unknown[] = []
  walk(body, null, (node) => {
    if (node.type === 'TemplateElement') texts.push(node.value.raw)
    else if ('name' in node) texts.push(node.name)
    else if ('value' in node) texts.push(node.value)
    return null
  })
  return new Set(wordsOf(texts.filter((text) => typeof text !== 'object').join(' ')))
}

/** A point for each word of a title that its body bears out, and their share of the title to settle a tie. */
export function titleFitOf(title: string, body: Node): number | undefined {
  const [words, code] = [new Set(wordsOf(title)), wordsIn(body)]
  const borne = [...words].filter((word) => code.has(word)).length
  return borne === 0 ? undefined : borne + Math.floor((99 * borne) / words.size) / 100
}

function wordsOf(text: string): string[] {
  return (text.match(/\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+|\d+/gu) ?? [])
    .map((word) => word.toLowerCase())
    .filter((word) => !FILLERS.has(word))
    .map((word) => word.replace(/(?<=...)s$/, ''))
}
