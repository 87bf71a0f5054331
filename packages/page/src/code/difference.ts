import { diffArrays } from 'diff'
import type { NumberedLine } from './excerpt.js'
import { textOf } from './tokens.js'
import type { Token } from './tokens.js'

/** Two lines to show side by side. One is absent where only the other text has a line. */
export interface Row {
  sides: [NumberedLine | undefined, NumberedLine | undefined]
  isSame: boolean
  /** In two lines that are alike, the tokens that differ. */
  changed?: Set<Token>
}

/** Beyond this, two texts have too little in common for an alignment to be worth the wait. */
const MOST_EDITS = 600
const LEAST_LIKENESS = 0.5

/** Lines up two texts. Indentation counts for nothing. */
export function compareLines(left: readonly NumberedLine[], right: readonly NumberedLine[]): Row[] {
  const texts = new Map([...left, ...right].map((line) => [line, textOf(line.tokens).trim()]))
  return align(left, right, (a, b) => texts.get(a) === texts.get(b)).flatMap((stretch) =>
    stretch.matches ? zip(stretch).map((sides) => ({ sides, isSame: true })) : compareChanged(stretch),
  )
}

function compareChanged({ left, right }: Stretch<NumberedLine>): Row[] {
  const words = new Map([...left, ...right].map((line) => [line, new Set(inkOf(line).map(({ text }) => text.trim()))]))
  const areAlike = (a: NumberedLine, b: NumberedLine): boolean => {
    const [ofA, ofB] = [words.get(a)!, words.get(b)!]
    const common = [...ofA].filter((word) => ofB.has(word)).length
    return 2 * common >= LEAST_LIKENESS * (ofA.size + ofB.size)
  }
  return align(left, right, areAlike).flatMap((stretch) =>
    zip(stretch).map((sides) => ({
      sides,
      isSame: false,
      changed: stretch.matches ? changedTokens(sides[0]!, sides[1]!) : undefined,
    })),
  )
}

function changedTokens(a: NumberedLine, b: NumberedLine): Set<Token> {
  const stretches = align(inkOf(a), inkOf(b), (one, other) => one.text === other.text)
  return new Set(stretches.flatMap(({ matches, left, right }) => (matches ? [] : [...left, ...right])))
}

function inkOf({ tokens }: NumberedLine): Token[] {
  return tokens.filter(({ kind }) => kind !== 'space')
}

interface Stretch<Item> {
  matches: boolean
  left: readonly Item[]
  right: readonly Item[]
}

/** Cuts two lists into stretches that match item for item, and those between them that do not. */
function align<Item>(
  left: readonly Item[],
  right: readonly Item[],
  comparator: (a: Item, b: Item) => boolean,
): Stretch<Item>[] {
  const changes = diffArrays([...left], [...right], { comparator, maxEditLength: MOST_EDITS })
  if (!changes) return [{ matches: false, left, right }]
  const stretches: Stretch<Item>[] = []
  let [atLeft, atRight] = [0, 0]
  for (const { added, removed, count } of changes) {
    const matches = !added && !removed
    if (stretches.at(-1)?.matches !== matches) stretches.push({ matches, left: [], right: [] })
    const stretch = stretches.at(-1)!
    if (!added) stretch.left = [...stretch.left, ...left.slice(atLeft, (atLeft += count))]
    if (!removed) stretch.right = [...stretch.right, ...right.slice(atRight, (atRight += count))]
  }
  return stretches
}

function zip({ left, right }: Stretch<NumberedLine>): Row['sides'][] {
  return Array.from({ length: Math.max(left.length, right.length) }, (_, index) => [left[index], right[index]])
}
