import type { ComponentChild, VNode } from 'preact'
import { testHref } from '../links.js'
import type { Test } from '../model/tests.js'
import { TestStatus } from './badges.js'
import { Place, TestName } from './text.js'

interface Props {
  tests: readonly Test[]
  hrefOf?(test: Test): string
  /** Shown in place of the test's status. */
  remarkOn?(test: Test): ComponentChild
  current?: Test
}

export function TestList({ tests, hrefOf = testHref, remarkOn, current }: Props): VNode {
  return (
    <ul class="rows">
      {tests.map((test) => (
        <li key={test.id}>
          <a class="test-row" href={hrefOf(test)} aria-current={test === current ? 'true' : undefined}>
            <span>
              <TestName test={test} /> <Place test={test} />
            </span>
            {remarkOn ? <span class="faint">{remarkOn(test)}</span> : <TestStatus test={test} />}
          </a>
        </li>
      ))}
    </ul>
  )
}
