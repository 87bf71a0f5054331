import type { Profiler } from 'node:inspector'
import { createRequire } from 'node:module'

type Range = Profiler.CoverageRange

/** The sum of several snapshots of one script. */
export function mergeSnapshots(snapshots: Profiler.ScriptCoverage[]): Profiler.ScriptCoverage {
  if (snapshots.length === 1) return snapshots[0]
  return createRequire(import.meta.url)('@bcoe/v8-coverage').mergeScriptCovs(snapshots)
}

/**
 * Leaves out the ranges that V8 would have left out of a single snapshot: one that counts the same as the range around
 * it, or as the one that it follows. Some coverage reports call every range a branch.
 */
export function withoutNeedlessRanges(script: Profiler.ScriptCoverage): Profiler.ScriptCoverage {
  return { ...script, functions: script.functions.map((each) => ({ ...each, ranges: tidy(each.ranges) })) }
}

/** Ranges come outermost first, in order of their starts. */
function tidy([whole, ...inner]: Range[]): Range[] {
  const kept = [whole]
  const open: { range: Range; lastChild?: Range }[] = [{ range: whole }]
  for (const range of inner) {
    while (open.length > 1 && open.at(-1)!.range.endOffset <= range.startOffset) open.pop()
    const parent = open.at(-1)!
    if (range.count === parent.range.count) continue
    const { lastChild } = parent
    if (lastChild?.endOffset === range.startOffset && lastChild.count === range.count) {
      lastChild.endOffset = range.endOffset
    } else {
      parent.lastChild = { ...range }
      kept.push(parent.lastChild)
    }
    open.push({ range: parent.lastChild! })
  }
  return kept
}
