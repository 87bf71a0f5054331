import { TEXT_KINDS } from '@test-overlap/core'
import type { VNode } from 'preact'
import { useModel } from '../model/index.js'
import { hrefTo } from '../route.js'
import { InlineCommand } from './command.js'
import { Text } from './text.js'

/** Above every view, since a list that holds nothing of the older tests would seem to clear them. */
export function ChangeNote(): VNode | null {
  const { change, summary } = useModel().data
  if (!change) return null
  const offersEdits = TEXT_KINDS.some(({ key, severity }) => severity === 'warning' && summary[key])
  return (
    <p class="change-note">
      <strong>These are the findings of a change alone.</strong> <Text>{change.description}</Text>{' '}
      {change.tests.length > 0 && <a href={hrefTo('tests', [], { only: 'changed' })}>See the new or edited tests.</a>}{' '}
      {offersEdits && (
        <>
          The commands that edit tests need a saved run of them, which <InlineCommand>run</InlineCommand> makes.
        </>
      )}
    </p>
  )
}
