import { count } from '@test-overlap/core'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import type { Token } from '../../code/tokens.js'
import { formatNumber } from '../../format.js'
import type { FileLine } from '../../model/file-lines.js'
import { useModel } from '../../model/index.js'
import { Code } from '../../parts/code.js'
import { ShortPaged } from '../../parts/pager.js'
import { TestList } from '../../parts/test-list.js'
import { TestName } from '../../parts/text.js'

interface LineProps {
  /** Index into `PageData.sources`. */
  source: number
  number: number
  /** Absent where the run says nothing of the line. */
  line: FileLine | undefined
}

interface Props extends LineProps {
  tokens: readonly Token[] | undefined
  isChosen: boolean
  isTabStop: boolean
  onToggle(): void
}

/** A line of a source file, which opens to show its tests. */
export function SourceLine({ source, number, line, tokens, isChosen, isTabStop, onToggle }: Props): VNode {
  const onClick = ({ target, currentTarget }: MouseEvent): void => {
    // A drag that selects some of the code ends in a click too.
    const selection = getSelection()!
    const isSelecting = !selection.isCollapsed && (currentTarget as Element).contains(selection.anchorNode)
    if (!isSelecting || (target as Element).closest('button')) onToggle()
  }
  return (
    <>
      <div class={`line ${line?.state ?? ''} ${isChosen ? 'chosen' : ''}`} data-line={number} onClick={onClick}>
        <span class="number-cell">{number}</span>
        <span class="tests-cell">
          <button
            type="button"
            data-step
            tabIndex={isTabStop ? 0 : -1}
            aria-expanded={isChosen}
            aria-label={labelOf(line, number)}
          >
            {line && <TestCount line={line} />}
          </button>
        </span>
        {tokens && <Code tokens={tokens} />}
        {line?.owner && line.tests === 1 && (
          <span class="remark">
            only <TestName test={line.owner} />
          </span>
        )}
      </div>
      {isChosen && <LineTests source={source} number={number} line={line} />}
    </>
  )
}

/** It holds the button's own text, which is what a user of voice control will say. */
function labelOf(line: FileLine | undefined, number: number): string {
  if (!line) return `Line ${number}`
  return line.tests > 0 ? `${count(line.tests, 'test')} on line ${number}` : `Line ${number}: ${noTestsWord(line)}`
}

function noTestsWord({ isShared }: FileLine): string {
  return isShared ? 'shared' : 'none'
}

function TestCount({ line }: { line: FileLine }): VNode {
  const { tests } = line
  if (tests === 0) return <span class="faint">{noTestsWord(line)}</span>
  return (
    <>
      {formatNumber(tests)}
      <span class="wide-only"> {tests === 1 ? 'test' : 'tests'}</span>
    </>
  )
}

function LineTests({ source, number, line }: LineProps): VNode {
  const { coverage } = useModel()
  const tests = useMemo(() => coverage.testsOnLine(source, number), [source, number])
  if (!line || tests.length === 0) {
    return (
      <div class="line-tests">
        <p>{whyNoTests(line, number)}</p>
      </div>
    )
  }
  return (
    <div class="line-tests">
      <p>
        <strong>
          {count(tests.length, 'test runs', 'tests run')} line {number}
        </strong>
        {line.isShared && ', and so does shared code'}
      </p>
      <ShortPaged items={tests} name={`tests on line ${number}`}>
        {(page) => <TestList tests={page} />}
      </ShortPaged>
    </div>
  )
}

function whyNoTests(line: FileLine | undefined, number: number): string {
  if (!line) return `The run measured nothing that starts on line ${number}.`
  return line.isShared
    ? `Only shared code runs line ${number}, such as a module as it loads.`
    : `No test runs line ${number}.`
}
