/** The global in which a page's scripts keep their counters, by script key. */
export const PAGE_COUNTERS = '__testOverlapCounters__'

/** The global function, if set, that a page's scripts call as they start and finish loading. */
export const PAGE_LOADS = '__testOverlapLoad__'

/** By script key: probes that ran and their counts, in turn. */
export type CounterChanges = Record<string, number[]>

export type PageEvent =
  | [name: 'startShared', tests: string[] | null]
  | [name: 'startTest' | 'forgetAttempt' | 'endTest' | 'startLoad' | 'endLoad' | 'endFile', key: string]

/** What happened in a page, each event with what ran before it. The tables are in Node, so it is replayed there. */
export type PageLog = { ran: CounterChanges; event: PageEvent }[]
