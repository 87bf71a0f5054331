import { COPY_DOUBTS } from '../run/script.js'
import type { Evidence, NamedDoubt } from '../run/script.js'
import type { RunTest } from '../run/types.js'

/** What may differ between a test and one that it repeats. Null makes it a copy. Both tests must have evidence. */
export function doubtBetween(copy: RunTest, original: RunTest): NamedDoubt | null {
  const [own, other] = [copy, original].map(({ script }) => script!.evidence!)
  const isSetUpAlike = claimsIn(own.setUp).every(
    (claim) => other.setUp?.includes(claim) || other.setUpGives?.includes(claim),
  )
  const doubts: (NamedDoubt | false | null | undefined)[] = [
    own.project !== other.project && { code: 'project' },
    own.doubt,
    other.doubt,
    doubtAboutRun(copy),
    doubtAboutRun(original),
    !isSetUpAlike && { code: 'set-up' },
    doubtAboutState(copy, original, own, other),
    !overlapped(copy) && !overlapped(original) && !runsAgree(copy, original) && { code: 'state', value: own.reaches },
  ]
  const found = doubts.filter((doubt) => !!doubt)
  return found.sort((a, b) => COPY_DOUBTS.indexOf(a.code) - COPY_DOUBTS.indexOf(b.code))[0] ?? null
}

export function claimsIn(list: string | undefined): string[] {
  return list ? list.split(' ') : []
}

/** Its blocks may then hold those of other tests too. */
export function overlapped({ doubt }: RunTest): boolean {
  return doubt?.reason === 'concurrent'
}

function doubtAboutRun(test: RunTest): NamedDoubt | null {
  const { isSynchronous, isClosed } = test.script!.evidence!
  if (overlapped(test) && !(isSynchronous && isClosed)) return { code: 'concurrent' }
  if (test.retried) return { code: 'random' }
  return test.doubt?.reason === 'unseen-work' || test.blocks.length === 0 ? { code: 'unmeasured' } : null
}

function doubtAboutState(copy: RunTest, original: RunTest, own: Evidence, other: Evidence): NamedDoubt | null {
  if (own.isClosed && own.patched === undefined && other.patched === undefined) return null
  const doubt = (value = own.reaches ?? own.patched ?? other.patched): NamedDoubt => ({ code: 'state', value })
  if (!own.start?.isWhole || !other.start || copy.file !== original.file) return doubt()
  const differing = own.start.prints.find((print) => !other.start!.prints.includes(print))
  if (differing !== undefined) return doubt(differing.slice(0, differing.lastIndexOf(':')))
  // State that the project's code changed and put back is the same today, and the later test guards just that.
  const [earlier, later] = [own.start, other.start].sort((a, b) => a.turn - b.turn)
  return later.since > earlier.turn ? doubt(later.written) : null
}

/** Equal tests that ran unequal code did not start alike: one of them found something in a cache, say. */
export function runsAgree(copy: RunTest, original: RunTest): boolean {
  const isEqual = copy.script!.whole === original.script!.whole
  return ranWithin(copy, original) && (!isEqual || ranWithin(original, copy))
}

/** Whether one test ran no block that the other did not and, unless `anyCount` is set, none more often. */
export function ranWithin(inner: RunTest, outer: RunTest, { anyCount = false } = {}): boolean {
  let at = 0
  return inner.blocks.every((block, index) => {
    while (at < outer.blocks.length && outer.blocks[at] < block) at++
    return (
      outer.blocks[at] === block && (anyCount || (inner.buckets?.[index] ?? 0) <= (outer.buckets?.[at] ?? Infinity))
    )
  })
}
