import { count } from '@test-overlap/core'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { linesOf } from '../../code/excerpt.js'
import { fileLinesOf } from '../../model/file-lines.js'
import type { FileLine, LineState } from '../../model/file-lines.js'
import { useModel } from '../../model/index.js'
import { keyOf } from '../../model/tests.js'
import { TextNote } from '../../parts/absent.js'
import { Folded } from '../../parts/folded.js'
import { NotFound } from '../../parts/not-found.js'
import { Path } from '../../parts/text.js'
import type { Route } from '../../route.js'
import { refine } from '../../visits.js'
import { useLineCursor } from './cursor.js'
import { SourceLine } from './line.js'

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
  const cursor = useLineCursor(numbers, chosen)
  const tabStop = numbers.includes(chosen) ? chosen : (numbers.find((line) => known.get(line)?.tests) ?? numbers[0])
  const exclusive = numbers.filter((line) => known.get(line)?.state === 'exclusive')
  const openNextExclusive = (): void => {
    const next = exclusive.find((line) => line > cursor.line()) ?? exclusive[0]
    refine({ line: String(next) })
    cursor.show(next)
  }
  return (
    <>
      <h1>
        <Path path={file.path} />
      </h1>
      <p class="legend sticky">
        <Legend lines={[...known.values()]} />
        {exclusive.length > 0 && (
          <button type="button" onClick={openNextExclusive}>
            Next exclusive line
            {exclusive.includes(chosen) && ` (at ${exclusive.indexOf(chosen) + 1} of ${exclusive.length})`}
          </button>
        )}
      </p>
      <div class="card source">
        <TextNote file={file} />
        <Folded name="source" length={numbers.length} open={cursor.drawn} step={1000} unit="line">
          {(row) => {
            const number = numbers[row - 1]
            return (
              <SourceLine
                key={number}
                source={source}
                number={number}
                line={known.get(number)}
                tokens={text?.[number - 1].tokens}
                isChosen={number === chosen}
                isTabStop={number === tabStop}
                onToggle={() => {
                  cursor.focus(number)
                  refine({ line: number === chosen ? undefined : String(number) })
                }}
              />
            )
          }}
        </Folded>
      </div>
    </>
  )
}

function Legend({ lines }: { lines: readonly FileLine[] }): VNode {
  const amountOf = (state: LineState): number => lines.filter((line) => line.state === state).length
  // The first two are the columns of the list of sources.
  const entries: [state: LineState, amount: number, one: string, many: string][] = [
    ['ran', amountOf('ran') + amountOf('exclusive'), 'line that tests run', 'lines that tests run'],
    ['exclusive', amountOf('exclusive'), 'exclusive line', 'exclusive lines'],
    ['shared', amountOf('shared'), 'line that only shared code runs', 'lines that only shared code runs'],
    ['unrun', amountOf('unrun'), 'line not run', 'lines not run'],
  ]
  return (
    <>
      {entries.map(
        ([state, amount, one, many]) =>
          amount > 0 && (
            <span key={state}>
              <span class={`swatch ${state}`} />
              {count(amount, one, many)}
            </span>
          ),
      )}
    </>
  )
}
