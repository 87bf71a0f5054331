import { count } from '@test-overlap/core'
import type { PageFold } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { tokenize } from '../../code/tokens.js'
import type { Match } from '../../model/finding-filter.js'
import { useModel } from '../../model/index.js'
import { Side } from '../../parts/badges.js'
import { Code } from '../../parts/code.js'
import { ShortPaged } from '../../parts/pager.js'
import { TestList } from '../../parts/test-list.js'

/** A table joins the tests of one shape, so the variant's twin by coverage need not be among them. */
export function FoldedTable({ fold, match: { finding, candidate } }: { fold: PageFold; match: Match }): VNode {
  const { tests } = useModel()
  const joined = fold.tests.map((index) => tests[index])
  const pair = [finding.keeper!, candidate]
  const hasKeeper = joined.includes(finding.keeper!)
  const others = joined.length - (hasKeeper ? 2 : 1)
  const partners = [hasKeeper && 'A', others > 0 && count(others, 'other test')].filter(Boolean).join(' and ')
  return (
    <section class="joined" aria-label="The table">
      <h2>
        B folds into a table{partners && ` with ${partners}`}{' '}
        {!hasKeeper && (
          <span class="faint">A is not in it: a table joins tests of one shape, whatever code they run.</span>
        )}
      </h2>
      <ShortPaged items={joined} name="tests in the table">
        {(page) => (
          <div class="card">
            <TestList tests={page} remarkOn={(test) => pair.includes(test) && <Side side={pair.indexOf(test)} />} />
          </div>
        )}
      </ShortPaged>
      <div class="before-after card halves">
        <Listing title={`Before: ${count(joined.length, 'test')}`} text={fold.before} path={fold.file} />
        <Listing
          title={`After: one table, ${count(fold.linesSaved, 'line')} shorter`}
          text={fold.after}
          path={fold.file}
        />
      </div>
    </section>
  )
}

function Listing({ title, text, path }: { title: string; text: string; path: string }): VNode {
  return (
    <div>
      <h3>{title}</h3>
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
