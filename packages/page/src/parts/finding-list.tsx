import { count } from '@test-overlap/core'
import { printable } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { findingHref } from '../links.js'
import type { Match } from '../model/finding-filter.js'
import type { Finding } from '../model/findings.js'
import { useModel } from '../model/index.js'
import { PAGE_KINDS } from '../model/kinds.js'
import type { Test } from '../model/tests.js'
import { verdictOn } from '../model/verdict.js'
import type { Query } from '../route.js'
import { KindLabel } from './badges.js'
import { TestName, Text } from './text.js'

const SHORT_NAME = 25

export function FindingList({ matches, query }: { matches: readonly Match[]; query?: Query }): VNode {
  const { data } = useModel()
  return (
    <ul class="rows">
      {matches.map((match, index) => {
        const { finding, candidate } = match
        const { strength, label } = verdictOn(data, finding, candidate)
        const others = finding.candidates.length - 1
        return (
          <li key={index}>
            <a class="finding-row" href={findingHref(match, query)} data-step>
              <KindLabel finding={finding} />
              <span class={needSuites(candidate, finding.keeper ?? candidate) ? 'names' : 'names long'}>
                <Named test={candidate} remark={others > 0 ? `and ${count(others, 'other')}` : undefined} />
                {finding.keeper && <Named test={finding.keeper} relation={PAGE_KINDS[finding.kind].relation} />}
                {finding.why && (
                  <span class="named faint">
                    <Text>{finding.why}</Text>
                  </span>
                )}
              </span>
              <span class="status">
                {finding.isNew && <span class="badge against">New</span>}
                {finding.fold && <span class="badge folds">Folds</span>}
                {hasOwnVerdict(finding) && (data.mutation || strength !== 'weak') && (
                  <span class={`badge ${strength}`}>{label}</span>
                )}
              </span>
            </a>
          </li>
        )
      })}
    </ul>
  )
}

/** The verdict on the other kinds only repeats their name or their reason. */
function hasOwnVerdict({ kind, why }: Finding): boolean {
  return kind === 'copy' || (PAGE_KINDS[kind].basis === 'coverage' && !why)
}

/** With only the end of its path, since all of it would crowd out the test's name. */
function Named({ test, relation, remark }: { test: Test; relation?: string; remark?: string }): VNode {
  const place = test.shortPath && (test.line === undefined ? test.shortPath : `${test.shortPath}:${test.line}`)
  return (
    <span class="named" title={printable(test.id)}>
      <span>
        {relation && <span class="relation">{relation}</span>} <TestName test={test} />{' '}
        {remark && <span class="relation">{remark}</span>}
      </span>{' '}
      {place !== undefined && (
        <span class="place">
          <Text>{place}</Text>
        </span>
      )}
    </span>
  )
}

/** A short name, or one that both tests have, says little without its suite. */
function needSuites(...pair: [Test, Test]): boolean {
  const [a, b] = pair.map(({ title }) => title.split(' > ').at(-1)!)
  return a === b || Math.max(a.length, b.length) < SHORT_NAME
}
