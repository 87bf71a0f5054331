import type { VNode } from 'preact'
import { excerptOf } from '../code/excerpt.js'
import { useModel } from '../model/index.js'
import type { Test } from '../model/tests.js'
import { TextNote } from './absent.js'
import { Code } from './code.js'
import { Folded } from './folded.js'

/** One test's text, or why the report does not have it. */
export function TestSource({ test }: { test: Test }): VNode {
  const excerpt = excerptOf(test, useModel().tests)
  if (test.file && 'absence' in test.file.content) return <TextNote file={test.file} />
  if (!excerpt) return <p class="note">The run does not say where this test is declared.</p>
  return (
    <div>
      <TextNote file={test.file!} />
      <Folded name={test.id} length={excerpt.length} open={[[1, 30]]} step={200} unit="line">
        {(row) => (
          <div key={row} class="line">
            <span class="number-cell">{excerpt[row - 1].number}</span>
            <Code tokens={excerpt[row - 1].tokens} />
          </div>
        )}
      </Folded>
    </div>
  )
}
