import type { Script } from '../run/script.js'
import type { RunTest } from '../run/types.js'
import type { CopyFinding, Difference, DuplicateGroup, VariantFinding } from './report.js'

const MOST_VALUES = 3

/** Each counted duplicate that is no copy, beside the twin that is most like it. */
export function findVariants(
  groups: readonly DuplicateGroup[],
  copies: readonly CopyFinding[],
  testOf: (id: string) => RunTest,
): VariantFinding[] {
  const isCopy = new Set(copies.map(({ test }) => test))
  return groups.flatMap(({ tests, counted }) => {
    const isCounted = new Set(counted)
    const members = tests.filter((id) => !isCopy.has(id)).map(testOf)
    const firsts = new Map<string, RunTest>()
    return members.flatMap((test) => {
      const keys = likenessesOf(test)
      const like = [...keys.map((key) => firsts.get(key)), members[0]].find(
        (other) => other && other !== test && (other.declaration === null || other.declaration !== test.declaration),
      )
      for (const key of keys) if (!firsts.has(key)) firsts.set(key, test)
      if (!like || !isCounted.has(test.id)) return []
      return [{ test: test.id, of: like.id, difference: differenceOf(test.script, like.script) }]
    })
  })
}

/** From the closest likeness to the loosest. */
function likenessesOf({ script }: RunTest): string[] {
  if (!script?.shape) return []
  const { setup, whole, shape, steps } = script
  if (whole === undefined) return [`shape ${shape}`]
  return [`whole ${setup} ${whole}`, `shape ${setup} ${shape}`, `steps ${setup} ${steps}`, `shape ${shape}`]
}

function differenceOf(own: Script | null, other: Script | null): Difference {
  if (!own || !other) return { kind: 'unknown' }
  const isSameShape = own.shape !== undefined && own.shape === other.shape
  const values = isSameShape ? differingValues(own.data ?? [], other.data ?? []) : []
  if (values.length > 0 && (own.whole === undefined || own.whole !== other.whole)) return { kind: 'data', values }
  if (own.shape && other.shape && !isSameShape && !(own.whole && other.whole)) return { kind: 'steps' }
  const unsure = own.unsure ?? other.unsure
  if (own.whole === undefined || other.whole === undefined)
    return unsure ? { kind: 'unsure', reason: unsure } : { kind: 'unknown' }
  if (own.setup !== other.setup) return { kind: own.whole === other.whole || isSameShape ? 'set-up' : 'steps' }
  if (own.whole === other.whole) return unsure ? { kind: 'unsure', reason: unsure } : { kind: 'state' }
  // Hooks are steps too, so one body can take different steps.
  if (isSameShape) return { kind: own.evidence && own.evidence.hooks !== other.evidence?.hooks ? 'set-up' : 'names' }
  return { kind: own.steps !== undefined && own.steps === other.steps ? 'checks' : 'steps' }
}

function differingValues(own: readonly string[], other: readonly string[]): [string, string][] {
  const unquoted = (text: string | undefined): string | undefined => text?.replace(/["`]/g, "'")
  const pairs = new Map<string, [string, string]>()
  own.forEach((text, at) => {
    if (other[at] !== undefined && unquoted(text) !== unquoted(other[at]))
      pairs.set(`${text}\n${other[at]}`, [text, other[at]])
  })
  return [...pairs.values()].slice(0, MOST_VALUES)
}
