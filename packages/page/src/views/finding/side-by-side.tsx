import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { compareLines } from '../../code/difference.js'
import type { Row } from '../../code/difference.js'
import { excerptOf } from '../../code/excerpt.js'
import { testHref } from '../../links.js'
import type { Match } from '../../model/finding-filter.js'
import { useModel } from '../../model/index.js'
import type { Kind } from '../../model/kinds.js'
import { TextNote } from '../../parts/absent.js'
import { Side } from '../../parts/badges.js'
import { Code } from '../../parts/code.js'
import { around, Folded } from '../../parts/folded.js'
import type { Range } from '../../parts/folded.js'
import { TestFacts } from '../../parts/test-facts.js'
import { TestSource } from '../../parts/test-source.js'
import { Place, TestName } from '../../parts/text.js'

const ROLES: Partial<Record<Kind, string[]>> = {
  copy: ['The one to keep', 'Its copy'],
  subset: ['The larger', 'Its subset'],
}

const MOST_ROWS_AT_FIRST = 24

export function SideBySide({ match: { finding, candidate } }: { match: Match }): VNode {
  const { tests } = useModel()
  const pair = [finding.keeper!, candidate]
  const rows = useMemo(() => {
    const [left, right] = pair.map((test) => excerptOf(test, tests))
    return left && right && compareLines(left, right)
  }, [...pair])
  return (
    <section class="card" aria-label="The two tests">
      <div class="halves heads">
        {pair.map((test, side) => (
          <div key={side}>
            <h2>
              <Side side={side} />{' '}
              <a href={testHref(test)}>
                <TestName test={test} />
              </a>
            </h2>
            <p>
              {ROLES[finding.kind]?.[side]} <Place test={test} />
            </p>
            <TestFacts test={test} />
            {rows && <TextNote file={test.file!} />}
          </div>
        ))}
      </div>
      {rows ? (
        <Difference rows={rows} />
      ) : (
        pair.some(({ file }) => file) && (
          <div class="halves">
            {pair.map((test) => (
              <TestSource key={test.id} test={test} />
            ))}
          </div>
        )
      )}
    </section>
  )
}

function Difference({ rows }: { rows: readonly Row[] }): VNode {
  return (
    <Folded name="difference" length={rows.length} open={openRows(rows)} step={200} unit="line">
      {(number) => {
        const { sides, isSame, changed } = rows[number - 1]
        return (
          <div key={number} class={isSame ? 'halves same' : 'halves'}>
            {sides.map((line, side) =>
              line ? (
                <div key={side} class={isSame ? 'line' : `line only-${side}`}>
                  <span class="number-cell">{line.number}</span>
                  <span class="ran-cell narrow-only">{!isSame && 'AB'[side]}</span>
                  <Code tokens={line.tokens} changed={changed} />
                </div>
              ) : (
                <div key={side} class="line void" />
              ),
            )}
          </div>
        )
      }}
    </Folded>
  )
}

/** All of two short tests. Of long ones, the start and then the differences, as far as there is room. */
function openRows(rows: readonly Row[]): Range[] {
  const differing = rows.flatMap(({ isSame }, index) => (isSame ? [] : index + 1))
  const isLong = rows.length > MOST_ROWS_AT_FIRST && differing.some((row) => row > MOST_ROWS_AT_FIRST)
  return isLong ? [[1, 3], ...around(differing.slice(0, MOST_ROWS_AT_FIRST), 2)] : [[1, MOST_ROWS_AT_FIRST]]
}
