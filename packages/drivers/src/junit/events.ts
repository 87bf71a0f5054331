import type { TestStatus } from '@test-overlap/core'

type Text = string | null

/** A test begins. `classes` and `declarerClasses` are the folders that its class and its method were loaded from. */
export interface Start {
  type: 'start'
  key: string
  at: number
  className: Text
  classes: Text
  declaredIn: Text
  declarerClasses: Text
  method: Text
  name: Text
}

export interface End {
  type: 'end'
  key: string
  status: TestStatus
  durationMs: number
  hits: string
  output: Text
  doubt: Text
  isConcurrent: boolean
}

/** Code that ran between two tests, or to initialise a class. */
export type Outside =
  { type: 'gap'; neighbour: 'before' | 'after'; hits: string } | { type: 'initialiser'; source: string; hits: string }

/** What `Listener.java` logs. */
export type JUnitEvent = Start | End | Outside | { type: 'problem'; text: string } | { type: 'jvm'; basedir: string }

/** The outermost class, which is what a job can be asked to run. */
export const unitOf = ({ className }: Start): string => (className ?? '').split('$')[0]

/** The tests of one JVM with all their attempts, and the rest of its code with the test that it ran for. */
export interface Timeline {
  basedir: string
  tests: { start: Start; attempts: End[] }[]
  outside: { event: Outside; near: Start | undefined }[]
  last: Start | undefined
}

export function timelineOf(events: readonly JUnitEvent[]): Timeline {
  const timeline: Timeline = { basedir: '', tests: [], outside: [], last: undefined }
  const starts = new Map<string, Start>()
  const failed = new Map<string, End[]>()
  let isRunning = false
  let waiting: Outside[] = []
  const settle = (): void => {
    timeline.outside.push(...waiting.map((event) => ({ event, near: timeline.last })))
    waiting = []
  }
  for (const event of events) {
    if (event.type === 'jvm') {
      timeline.basedir = event.basedir
    } else if (event.type === 'start') {
      starts.set(event.key, (timeline.last = event))
      settle()
      isRunning = true
    } else if (event.type === 'end') {
      isRunning = false
      // Surefire can run a failed test again.
      const attempts = failed.get(event.key) ?? []
      if (attempts.push(event) === 1) timeline.tests.push({ start: starts.get(event.key)!, attempts })
      if (event.status === 'failed') failed.set(event.key, attempts)
    } else if (event.type !== 'problem') {
      const near = timeline.last
      if (near && (event.type === 'gap' ? event.neighbour === 'before' : isRunning))
        timeline.outside.push({ event, near })
      else waiting.push(event)
    }
  }
  settle()
  return timeline
}
