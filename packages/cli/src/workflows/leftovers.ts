import { join } from 'node:path'
import type { Deletion, FormattedEdits } from '@test-overlap/edit'
import { shownPath } from '@test-overlap/pipeline'
import { tell } from './editing.js'

/** Names the files that go, and whatever the project's own checks may find after the edit. */
export function tellOfLeftovers(plan: FormattedEdits & Pick<Deletion, 'unused'>, root: string): void {
  const shown = (path: string): string => shownPath(join(root, path))
  for (const { path, after } of plan.edits)
    if (after === null) tell(`${shown(path)} goes as a whole, since all of it is there for the tests that go.`)
  for (const { path, line, name } of plan.unused)
    tell(`Nothing will read \`${name}\` at ${shown(path)}:${line}. It stays, since its code may do more than set it.`)
  for (const { path, why } of plan.unformatted) tell(`${shown(path)} is not formatted, because ${why}.`)
}
