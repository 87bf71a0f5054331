import { count } from '@test-overlap/core'
import { noCopiesAmong, searchedForCopies } from '@test-overlap/report/portable'
import type { PageData } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { useModel } from '../../model/index.js'
import { Text } from '../../parts/text.js'
import { tasksOf } from './tasks.js'

export function ToDo(): VNode {
  const model = useModel()
  const tasks = tasksOf(model)
  if (tasks.length === 0) return <h1>{allClearOf(model.data)}</h1>
  return (
    <>
      <h1>{count(tasks.length, 'thing')} to do</h1>
      <ol class="to-do card">
        {tasks.map(({ urgency, title, href, meaning, action }) => (
          <li key={meaning} class={urgency}>
            <strong>
              {href ? (
                <a href={href} data-step>
                  {title}
                </a>
              ) : (
                title
              )}
            </strong>
            <span>
              <Text>{meaning}</Text> {action}
            </span>
          </li>
        ))}
      </ol>
    </>
  )
}

function allClearOf({ summary, run, change, tests }: PageData): string {
  if (change) return 'Nothing to do in the tests that were judged'
  const all = count(summary.tests, 'test')
  const searched = searchedForCopies(
    summary,
    tests.map(({ setAside, kept }) => ({ setAside: setAside?.reason, kept })),
  )
  if (searched === 0) return 'No test could be compared'
  if (run.isLeaveOneOut) return `The lines that each of ${all} alone covers`
  if (summary.copies === null) return `No duplicates among ${all}`
  return searched < summary.tests ? noCopiesAmong(searched) : `No copies: none of ${all} repeats another`
}
