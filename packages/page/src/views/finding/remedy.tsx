import { count } from '@test-overlap/core'
import { canDedupe, printable, shellLine } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { tokenize } from '../../code/tokens.js'
import type { Match } from '../../model/finding-filter.js'
import { useModel } from '../../model/index.js'
import { placeOf } from '../../model/tests.js'
import type { Test } from '../../model/tests.js'
import { Code } from '../../parts/code.js'
import { CopyButton } from '../../parts/copy.js'
import { Text } from '../../parts/text.js'

/** The edit that clears a copy, a likely copy or a variant, where there is one. */
export function Remedy({ match: { finding, candidate } }: { match: Match }): VNode | null {
  const { data, tests } = useModel()
  if (!canDedupe(data.run)) return null
  if (finding.kind === 'copy') return <Command purpose="To delete B" words={['--write', operandOf(candidate)]} />
  if (finding.kind === 'likely-copy')
    return <Command purpose="To delete B" words={['--likely', '--write', operandOf(candidate)]} />
  if (finding.kind !== 'variant') return null
  const holdsCandidate = (group: { tests: number[] }): boolean => group.tests.some((at) => tests[at] === candidate)
  const fold = data.folds.find(holdsCandidate)
  if (!fold) {
    const why = data.unfolded.find(holdsCandidate)?.why
    return why ? <p class="card">B does not fold into a table, because {why}.</p> : null
  }
  return (
    <>
      <section class="before-after card halves" aria-label="The table">
        <Listing title={`Before: ${count(fold.tests.length, 'test')}`} text={fold.before} path={fold.file} />
        <Listing
          title={`After: one table, ${count(fold.linesSaved, 'line')} shorter`}
          text={fold.after}
          path={fold.file}
        />
      </section>
      <Command purpose="To fold them" words={['--fold', '--write', operandOf(tests[fold.tests[0]])]} />
    </>
  )
}

function operandOf(test: Test): string {
  return test.mark ? `${placeOf(test)}@${test.mark}` : placeOf(test)!
}

function Listing({ title, text, path }: { title: string; text: string; path: string }): VNode {
  return (
    <div>
      <h2>{title}</h2>
      <pre>
        {tokenize(text, path).map(({ tokens }, line) => (
          <div key={line}>
            <Code tokens={tokens} />{' '}
          </div>
        ))}
      </pre>
    </div>
  )
}

function Command({ purpose, words }: { purpose: string; words: string[] }): VNode {
  const command = printable(`npx test-overlap dedupe ${shellLine(words, 'linux')}`)
  return (
    <section class="keep card" aria-label={purpose}>
      <p>
        <strong>{purpose}</strong>, run this in the project's root:
      </p>
      <code>
        <Text>{command}</Text>
      </code>
      <CopyButton text={command} label="Copy command" />
    </section>
  )
}
