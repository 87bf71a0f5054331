import type { FindingKind } from './kinds.js'

/** Lines and columns count from 1. Each is null where the source of the run does not say. */
export interface Place {
  file: string | null
  line: number | null
  column: number | null
  endLine: number | null
}

/** One thing that is said of one test. Its place is the test's, unless another shows the finding better. */
export interface Finding extends Place {
  kind: FindingKind
  test: string
  /** The tests that it repeats or overlaps. Empty for a finding about one test alone. */
  related: string[]
  /** One of the codes in the `reasons` of its kind. */
  reason: string
  /** The names or values in the user's code that the reason speaks of. */
  values?: string[]
  /** The ratio of a subset, or the similarity of a pair. */
  share?: number
  /** For a likely copy, whose `reason` is its doubt: the original does or checks more. */
  contained?: true
}

/** What a detector gives. */
export interface Detection extends Pick<Finding, 'test' | 'reason' | 'values' | 'share' | 'contained'> {
  related?: string[]
  place?: Place
}

/** Whether a repeat is only a part of its original. Its title may then well be the better one for that part. */
export function isContained({ reason, contained }: Pick<Finding, 'reason' | 'contained'>): boolean {
  return reason === 'contained' || contained === true
}

export function toFinding(kind: FindingKind, detection: Detection, placeOfTest: Place): Finding {
  const { test, related = [], reason, values, share, contained } = detection
  const { file, line, column, endLine } = detection.place ?? placeOfTest
  return {
    kind,
    test,
    related,
    reason,
    file,
    line,
    column,
    endLine,
    ...(values?.length && { values }),
    ...(share !== undefined && { share }),
    ...(contained && { contained }),
  }
}
