import { count, TEXT_KINDS } from '@test-overlap/core'
import {
  canDedupe,
  canPruneHollow,
  PRUNES_HOLLOW,
  describeFolds,
  describeRepeatedFiles,
  isAllClear,
  noCopiesAmong,
  searchedForCopies,
} from '@test-overlap/report/portable'
import type { PageData } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { ELEMENTS, formatNumber, formatTime } from '../../format.js'
import { useModel } from '../../model/index.js'
import { totalMs } from '../../model/tests.js'
import { Text } from '../../parts/text.js'
import { hrefTo } from '../../route.js'

/** What can be done with no loss comes first, and what coverage alone suggests after it. */
export function Headline(): VNode {
  const { data, tests } = useModel()
  const { findings, folds, repeatedFiles, unparsedFiles, run, summary } = data
  const quick = tests.filter((test) => test.isRemovable)
  const quickMs = totalMs(quick)
  return (
    <section class="headline">
      <h1>{headingOf(data)}</h1>
      {describeRepeatedFiles(repeatedFiles, run.tool).map(({ text }) => (
        <p key={text}>
          <Text>{text}</Text>
        </p>
      ))}
      {findings.some(({ kind }) => kind === 'copy') && canDedupe(run) && (
        <p>
          Deleting a copy loses nothing. To see the edit, run <code>npx test-overlap dedupe</code>.
        </p>
      )}
      {findings.some(({ kind }) => kind === 'likely-copy') && canDedupe(run) && (
        <p>
          Read a likely copy before you delete it. To see the edit, run <code>npx test-overlap dedupe --likely</code>.
        </p>
      )}
      {canPruneHollow(run, findings) && (
        <p>
          <code>npx test-overlap prune --hollow</code> {PRUNES_HOLLOW}.
        </p>
      )}
      {folds.length > 0 && (
        <p>
          {describeFolds(folds)}. To see the edit, run <code>npx test-overlap dedupe --fold</code>.
        </p>
      )}
      {unparsedFiles.length > 0 && (
        <p>
          No copies were looked for in <Text>{unparsedFiles.join(', ')}</Text>, which test-overlap cannot parse.
        </p>
      )}
      {summary.copies === null && !run.isLeaveOneOut && (
        <p>This run holds coverage alone, so it cannot tell which tests are copies.</p>
      )}
      {quick.length > 0 && (
        <p class="faint">
          A quick run could leave out{' '}
          <a href={hrefTo('tests', [], { only: 'removable' })}>{count(quick.length, 'test')}</a>
          {quickMs > 0 && ` (${formatTime(quickMs)} of ${formatTime(totalMs(tests))})`} and lose no{' '}
          {ELEMENTS[data.level].any}. Deleting them could let bugs return.
        </p>
      )}
    </section>
  )
}

function headingOf({ summary, run, tests: each }: PageData): string {
  const { tests, copies, duplicates } = summary
  const all = count(tests, 'test')
  const others = TEXT_KINDS.flatMap(({ key, one, many }) => (summary[key] ? count(summary[key], one, many) : []))
  if (!copies && others.length > 0) return `${others.join(' and ')} among ${all}`
  const searched = searchedForCopies(
    summary,
    each.map(({ setAside, kept }) => ({ setAside: setAside?.reason, kept })),
  )
  if (searched === 0) return 'No test could be compared'
  if (run.isLeaveOneOut) return `The lines that each of ${all} alone covers`
  if (copies === null) return `${duplicates > 0 ? count(duplicates, 'duplicate') : 'No duplicates'} among ${all}`
  if (isAllClear(summary))
    return searched < tests ? noCopiesAmong(searched) : `No copies: none of ${all} repeats another`
  return `${formatNumber(copies)} of ${all} ${copies === 1 ? 'is a copy of another' : 'are copies of others'}`
}
