import { comparedTests, count, SET_ASIDE_REASONS } from '@test-overlap/core'
import { SET_ASIDE_WORDS } from '@test-overlap/report/portable'
import type { ComponentChild, VNode } from 'preact'
import { ELEMENTS, formatNumber, formatTime } from '../../format.js'
import { useModel } from '../../model/index.js'
import { totalMs } from '../../model/tests.js'
import { hrefTo } from '../../route.js'

/** Accounts for every test of the run. */
export function Tally(): VNode {
  const { data, tests } = useModel()
  const { summary } = data
  const reasons = SET_ASIDE_REASONS.flatMap((reason) => {
    const { length } = tests.filter(({ setAside }) => setAside?.reason === reason)
    return length > 0 ? [linkTo(reason, `${formatNumber(length)} ${SET_ASIDE_WORDS[reason]}`)] : []
  })
  const parts = [
    `${formatNumber(comparedTests(summary))} compared by coverage`,
    summary.kept > 0 && linkTo('kept', `${formatNumber(summary.kept)} kept`),
    summary.setAside > 0 && [
      linkTo('set-aside', `${formatNumber(summary.setAside)} set aside`),
      ' (',
      withCommas(reasons),
      ')',
    ],
  ]
  const quick = tests.filter((test) => test.isRemovable)
  const quickMs = totalMs(quick)
  return (
    <div class="tally">
      <p>
        {count(summary.tests, 'test')}: {withCommas(parts.filter(Boolean))}.
      </p>
      {quick.length > 0 && (
        <p class="faint">
          {linkTo('removable', `${count(quick.length, 'test is', 'tests are')} not in a quick run`)}, which
          {quickMs > 0 && ` saves ${formatTime(quickMs)} of ${formatTime(totalMs(tests))} and`} loses no{' '}
          {ELEMENTS[data.level].any}. Deleting them could let bugs return.
        </p>
      )}
    </div>
  )
}

function linkTo(only: string, text: string): VNode {
  return <a href={hrefTo('tests', [], { only })}>{text}</a>
}

function withCommas(parts: readonly ComponentChild[]): ComponentChild[] {
  return parts.flatMap((part, index) => (index === 0 ? [part] : [', ', part]))
}
