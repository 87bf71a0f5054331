import { keepComment, printable, shellLine } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import { useModel } from '../model/index.js'
import { placeOf } from '../model/tests.js'
import type { Test } from '../model/tests.js'
import { CopyButton } from './copy.js'
import { Text } from './text.js'

interface Props {
  test: Test
  /** What the view calls the test. */
  name: string
  /** A reason to offer until the user gives one. */
  suggestion?: string
}

/** The comment that takes a test out of the findings, or the flag where comments are not read. */
export function Keep({ test, name, suggestion }: Props): VNode {
  const { run } = useModel().data
  const [reason, setReason] = useState('')
  const comment = keepComment(run, test.file?.path ?? null, printable(reason.trim() || suggestion || 'reason'))
  const text = comment ?? shellLine(['--keep', test.id], 'linux')
  return (
    <section class="keep card" aria-label={`Keep ${name}`}>
      <p>
        <strong>To keep {name}</strong>,{' '}
        {comment === null ? (
          'add this flag:'
        ) : (
          <>
            put this above <Text>{placeOf(test) ?? 'it'}</Text>:
          </>
        )}
      </p>
      <code>
        <Text>{text}</Text>
      </code>
      {comment !== null && (
        <input
          aria-label="Reason to keep it"
          placeholder="Your reason"
          value={reason}
          onInput={(event) => setReason(event.currentTarget.value)}
        />
      )}
      <CopyButton text={comment ?? printable(text)} label={comment === null ? 'Copy flag' : 'Copy comment'} />
    </section>
  )
}
