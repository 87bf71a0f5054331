import { count } from '@test-overlap/core'
import { Fragment } from 'preact'
import type { VNode } from 'preact'
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks'
import { linesOf } from '../../code/excerpt.js'
import { formatNumber } from '../../format.js'
import { fileLinesOf } from '../../model/file-lines.js'
import type { FileLine, LineState } from '../../model/file-lines.js'
import { useModel } from '../../model/index.js'
import { keyOf } from '../../model/tests.js'
import { TextNote } from '../../parts/absent.js'
import { Code } from '../../parts/code.js'
import { Folded } from '../../parts/folded.js'
import { NotFound } from '../../parts/not-found.js'
import { ShortPaged } from '../../parts/pager.js'
import { TestList } from '../../parts/test-list.js'
import { Path, TestName } from '../../parts/text.js'
import { refine } from '../../route.js'
import type { Route } from '../../route.js'

const STATE_NAMES: Record<LineState, string> = {
  exclusive: 'exclusive to one test',
  ran: 'run by tests, not exclusive',
  shared: 'run only by shared code',
  unrun: 'not run',
}

/** How many lines are drawn on each side of the one asked for. */
const REACH = 300

export function SourceView({ parts: [key], query }: Route): VNode {
  const source = useModel().data.sources.findIndex(({ path }) => keyOf(path) === key)
  return source < 0 ? <NotFound what="file" list="sources" /> : <File source={source} chosen={Number(query.line)} />
}

function File({ source, chosen }: { source: number; chosen: number }): VNode {
  const model = useModel()
  const file = model.data.sources[source]
  const known = useMemo(() => fileLinesOf(model, source), [source])
  const text = linesOf(file)
  // With no text, the rows are just the lines that the run knows.
  const numbers = useMemo(() => (text ? text.map((_, index) => index + 1) : [...known.keys()]), [source])
  const centre = useRef(numbers.indexOf(chosen) + 1)
  if (Math.abs(numbers.indexOf(chosen) + 1 - centre.current) > REACH && numbers.includes(chosen)) {
    centre.current = numbers.indexOf(chosen) + 1
  }
  const tabStop = known.get(chosen)?.tests ? chosen : numbers.find((line) => known.get(line)?.tests)

  const chosenRow = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const row = chosenRow.current
    if (!row || row.contains(document.activeElement)) return
    row.scrollIntoView({ block: 'center' })
    row.querySelector('button')?.focus({ preventScroll: true })
  }, [chosen])

  return (
    <>
      <h1>
        <Path path={file.path} />
      </h1>
      <Legend known={known} chosen={chosen} />
      <div class="card">
        <TextNote file={file} />
        <Folded
          length={numbers.length}
          open={[[centre.current - REACH, centre.current + REACH]]}
          step={1000}
          unit="line"
        >
          {(row) => {
            const number = numbers[row - 1]
            const line = known.get(number)
            const isChosen = number === chosen
            return (
              <Fragment key={number}>
                <div
                  ref={isChosen ? chosenRow : undefined}
                  class={`line ${line?.state ?? ''} ${isChosen ? 'chosen' : ''}`}
                >
                  <span class="number-cell">{number}</span>
                  <span class="tests-cell">
                    {line && (
                      <TestCount line={line} number={number} isChosen={isChosen} isTabStop={number === tabStop} />
                    )}
                  </span>
                  {text && <Code tokens={text[number - 1].tokens} />}
                  {line?.owner && line.tests === 1 && (
                    <span class="remark">
                      only <TestName test={line.owner} />
                    </span>
                  )}
                </div>
                {isChosen && line && line.tests > 0 && <LineTests source={source} line={line} number={number} />}
              </Fragment>
            )
          }}
        </Folded>
      </div>
    </>
  )
}

function Legend({ known, chosen }: { known: Map<number, FileLine>; chosen: number }): VNode {
  const numbersIn = (state: string): number[] =>
    [...known].flatMap(([number, line]) => (line.state === state ? number : []))
  const exclusive = numbersIn('exclusive')
  const next = exclusive.find((number) => number > chosen) ?? exclusive[0]
  return (
    <p class="legend sticky">
      {Object.entries(STATE_NAMES).map(([state, name]) => {
        const { length } = numbersIn(state)
        return (
          length > 0 && (
            <span key={state}>
              <span class={`swatch ${state}`} />
              {count(length, 'line')} {name}
            </span>
          )
        )
      })}
      {exclusive.length > 0 && (
        <button type="button" onClick={() => refine({ line: String(next) })}>
          Next exclusive line
        </button>
      )}
    </p>
  )
}

interface LineProps {
  line: FileLine
  number: number
}

function TestCount({
  line,
  number,
  isChosen,
  isTabStop,
}: LineProps & { isChosen: boolean; isTabStop: boolean }): VNode {
  const { tests } = line
  if (tests === 0) return <>{line.isShared ? 'shared' : 'none'}</>
  return (
    <button
      type="button"
      data-step
      tabIndex={isTabStop ? 0 : -1}
      aria-expanded={isChosen}
      aria-label={`${count(tests, 'test')} on line ${number}`}
      onClick={() => refine({ line: isChosen ? undefined : String(number) })}
    >
      {formatNumber(tests)}
      <span class="wide-only"> {tests === 1 ? 'test' : 'tests'}</span>
    </button>
  )
}

function LineTests({ source, line, number }: LineProps & { source: number }): VNode {
  const { coverage } = useModel()
  const tests = useMemo(() => coverage.testsOnLine(source, number), [source, number])
  return (
    <div class="line-tests">
      <p>
        <strong>
          {count(tests.length, 'test runs', 'tests run')} line {number}
        </strong>
        {line.isShared && ', and so does shared code'}
      </p>
      <ShortPaged items={tests} name="tests">
        {(page) => <TestList tests={page} />}
      </ShortPaged>
    </div>
  )
}
