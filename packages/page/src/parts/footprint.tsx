import { BlockKind, count, formatRanges } from '@test-overlap/core'
import { membersOf, unpackSpans } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { linesOf } from '../code/excerpt.js'
import { sourceHref } from '../links.js'
import { footprintOf } from '../model/footprint.js'
import type { FileUse, LineUse } from '../model/footprint.js'
import { useModel } from '../model/index.js'
import type { Test } from '../model/tests.js'
import { useRemembered } from '../visits.js'
import { TextNote } from './absent.js'
import { Side } from './badges.js'
import { Code } from './code.js'
import { around, Folded } from './folded.js'
import { ShortPaged } from './pager.js'
import { Path } from './text.js'

const MOST_LINES_AT_FIRST = 60
const SHORT_FILE = 40

/** The code that one test ran, or that each of two did. */
export function Footprint({ tests }: { tests: readonly Test[] }): VNode {
  const { coverage, data } = useModel()
  const files = useMemo(() => footprintOf(coverage, tests), [...tests])
  const run = files.reduce((sum, file) => sum + file.lines.size, 0)
  const differing = files.reduce((sum, file) => sum + file.differing.length, 0)
  const opened = files.slice(0, differing > 0 ? 3 : 1).filter((file) => file.differing.length > 0 || differing === 0)
  const summary = [
    `${count(run, 'line')} in ${count(files.length, 'file')}.`,
    tests.length > 1 && (differing > 0 ? `They differ on ${count(differing, 'line')}.` : 'Both run all of it.'),
    tests.length > 1 && data.level === 'count' && 'How often each line ran is not shown.',
    differing === 0 && files.length > 1 && 'What the fewest other tests run comes first.',
  ]
  const title = data.run.isLeaveOneOut ? 'The code that only it runs' : `The code that ${tests[1] ? 'each' : 'it'} runs`
  return (
    <section>
      <h2>
        {title} <span class="faint">{summary.filter(Boolean).join(' ')}</span>
      </h2>
      <ShortPaged items={files} name="files" size={20}>
        {(page) =>
          page.map((use) => (
            <FileFootprint key={use.source} use={use} tests={tests} isOpenAtFirst={opened.includes(use)} />
          ))
        }
      </ShortPaged>
    </section>
  )
}

interface FileProps {
  use: FileUse
  tests: readonly Test[]
}

function FileFootprint({ use, tests, isOpenAtFirst }: FileProps & { isOpenAtFirst: boolean }): VNode {
  const file = useModel().data.sources[use.source]
  const [isOpen, setOpen] = useRemembered(`open ${file.path}`, isOpenAtFirst)
  const lines = [...use.lines.values()]
  const alone = tests.map((_, side) => lines.filter((line) => line.alone[side].length > 0).length)
  return (
    <details class="card footprint" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span class="path">
          <Path path={file.path} />
        </span>
        {alone.map(
          (amount, side) =>
            amount > 0 && (
              <span key={side}>
                <Side side={side} /> alone on {count(amount, 'line')}
              </span>
            ),
        )}
        <span class="faint">{count(lines.length, 'line')} run</span>
      </summary>
      {isOpen && <TextNote file={file} />}
      {isOpen && ('text' in file.content ? <MarkedText use={use} tests={tests} /> : <LineNumbers use={use} />)}
    </details>
  )
}

function MarkedText({ use, tests }: FileProps): VNode {
  const file = useModel().data.sources[use.source]
  const lines = linesOf(file)!
  // A test that failed can run a line that is exclusive to another.
  const ownsSome = tests.length === 1 && tests[0].exclusiveLines > 0
  const exclusive = new Set(
    ownsSome ? membersOf(unpackSpans(file.exclusive)).filter((line) => use.lines.has(line)) : [],
  )
  const telling = [use.differing, [...exclusive], use.rarest].find(({ length }) => length > 0) ?? []
  const open = around(telling.slice(0, MOST_LINES_AT_FIRST), lines.length <= SHORT_FILE ? SHORT_FILE : 3)
  return (
    <Folded name={file.path} length={lines.length} open={open} step={40} unit="line">
      {(number) => {
        const line = use.lines.get(number)
        const remark = exclusive.has(number) ? 'exclusive' : line && partialUse(line)
        return (
          <div key={number} class={`line ${exclusive.has(number) ? 'exclusive' : shadeOf(line)}`}>
            {line ? (
              <a class="number-cell" href={sourceHref(file.path, number)} tabIndex={-1}>
                {number}
              </a>
            ) : (
              <span class="number-cell">{number}</span>
            )}
            {tests.map((_, side) => (
              <span key={side} class="ran-cell">
                {line?.ran[side] && (tests.length > 1 ? <Side side={side} /> : '●')}
              </span>
            ))}
            <Code tokens={lines[number - 1].tokens} />
            {remark && <span class="remark">{remark}</span>}
          </div>
        )
      }}
    </Folded>
  )
}

function shadeOf(line: LineUse | undefined): string {
  if (!line) return ''
  const [a, b] = line.alone.map(({ length }) => length > 0)
  return a && b ? 'split' : a ? 'only-0' : b ? 'only-1' : 'ran'
}

const BLOCK_NAMES: Record<number, string> = {
  [BlockKind.Then]: 'takes the if',
  [BlockKind.ImplicitElse]: 'passes the if by',
  [BlockKind.Arm]: 'takes a branch',
  [BlockKind.Function]: 'enters a function',
  [BlockKind.Statement]: 'runs a statement',
}

/** How two tests differ on a line that both of them run. */
function partialUse({ ran, alone }: LineUse): string {
  if (ran.includes(false)) return ''
  const nameOf = (kinds: number[]): string => BLOCK_NAMES[kinds.reduce((a, b) => Math.max(a, b))]
  return alone.flatMap((kinds, side) => (kinds.length > 0 ? `only ${'AB'[side]} ${nameOf(kinds)}` : [])).join('; ')
}

const SHADE_NAMES = { 'only-0': 'More by A', 'only-1': 'More by B', split: 'Each its own way', ran: 'Run alike' }

function LineNumbers({ use }: { use: FileUse }): VNode {
  const entries = [...use.lines]
  return (
    <dl class="line-numbers">
      {Object.entries(SHADE_NAMES).map(([shade, name]) => {
        const numbers = entries.filter(([, line]) => shadeOf(line) === shade).map(([number]) => number)
        return (
          numbers.length > 0 && (
            <div key={shade} class={shade}>
              <dt>{use.differing.length > 0 ? name : 'Lines'}</dt>
              <dd>{formatRanges(numbers).replaceAll(',', ', ')}</dd>
            </div>
          )
        )
      })}
    </dl>
  )
}
