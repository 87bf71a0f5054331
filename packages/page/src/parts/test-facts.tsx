import { count } from '@test-overlap/core'
import type { VNode } from 'preact'
import { formatSize, formatTime } from '../format.js'
import { useModel } from '../model/index.js'
import type { Test } from '../model/tests.js'
import { TestStatus } from './badges.js'

export function TestFacts({ test }: { test: Test }): VNode {
  const { level, run } = useModel().data
  const facts = [
    !run.isLeaveOneOut && formatSize(test.size, level),
    test.exclusiveLines > 0 && count(test.exclusiveLines, 'exclusive line'),
    test.assertions !== undefined && count(test.assertions, 'assertion'),
    test.durationMs !== undefined && formatTime(test.durationMs),
    test.rows !== undefined && `one of ${count(test.rows, 'row')} of a table`,
  ]
  return (
    <p class="facts">
      <span class="faint">{facts.filter(Boolean).join(' · ')}</span> <TestStatus test={test} />
    </p>
  )
}
