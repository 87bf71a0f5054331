import { posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import { realPath } from '@test-overlap/files'
import type { Position } from '@test-overlap/syntax'
import type { RunnerTask, RunnerTestFile } from 'vitest'
import { after } from './follow-runner.js'
import type { Runner } from './follow-runner.js'

/** Enough to get from here, through Vitest and any helper, to the test file. */
const MOST_FRAMES = 30

/**
 * Vitest looks in the stack for the path by which it found a test file, and so gives no places in one that it found
 * through a link. This looks for the real path. The result gives the places in such a file, by task id.
 */
export function findPlacesBehindLinks(runner: Runner): (file: RunnerTestFile) => Record<string, Position> {
  const places = new WeakMap<object, Position | undefined>()
  let names: string[] = []
  after(runner, 'onCollectStart', ({ filepath }: RunnerTestFile) => {
    const real = realPath(filepath)
    const path = real.replaceAll('\\', '/')
    // Vitest 3 resolves the name in the source map against the link's folder.
    const asMapped = posix.join(posix.dirname(filepath), posix.basename(path))
    names = path === filepath ? [] : [real, path, pathToFileURL(real).href, asMapped]
  })
  // The one method that Vitest calls while a test is being declared.
  const extend = runner.extendTaskContext as ((context: object) => object) | undefined
  runner.extendTaskContext = (context: { task: object }): object => {
    if (names.length > 0) places.set(context.task, innermostFrameIn(names))
    return extend?.call(runner, context) ?? context
  }
  // A task gets its id only once the whole file is collected.
  const entriesOf = (task: RunnerTask): [string, Position][] =>
    task.type === 'suite' ? task.tasks.flatMap(entriesOf) : places.get(task) ? [[task.id, places.get(task)!]] : []
  return (file) => Object.fromEntries(entriesOf(file))
}

function innermostFrameIn(names: readonly string[]): Position | undefined {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = MOST_FRAMES
  const { stack = '' } = new Error()
  Error.stackTraceLimit = stackTraceLimit
  for (const [, head, line, column] of stack.matchAll(/^\s+at (.*):(\d+):(\d+)\)?$/gm))
    if (names.some((name) => head.endsWith(name))) return { line: Number(line), column: Number(column) }
  return undefined
}
