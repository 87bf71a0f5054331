import { dedupeObstacleOf, editObstacleOf } from '@test-overlap/core'
import type { EditObstacle } from '@test-overlap/core'
import type { PageData } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { useModel } from '../model/index.js'
import { InlineCommand } from './command.js'
import { Text } from './text.js'

/** `command` is `dedupe` or `prune`, with any flags. */
export function obstacleTo(command: string, run: PageData['run']): EditObstacle | null {
  return command.startsWith('dedupe') ? dedupeObstacleOf(run) : editObstacleOf(run)
}

/** Why a command that edits tests would refuse this run, and how to get one that it takes. */
export function Withheld({ command, obstacle }: { command: string; obstacle: EditObstacle }): VNode {
  const { tool } = useModel().data.run
  const ways: Record<EditObstacle, VNode> = {
    'not-captured': (
      <>
        edits only Vitest and Jest tests, and this run is from <Text>{tool}</Text>. Make the edit by hand.
      </>
    ),
    incomplete: (
      <>
        cannot edit from a run whose data is incomplete. Fix what the warning above names, then run{' '}
        <InlineCommand>run</InlineCommand> again.
      </>
    ),
    shard: (
      <>
        cannot edit from one shard, since a test can have rows in another. Give it the run files of them all:{' '}
        <InlineCommand>{`${command} RUN_FILES`}</InlineCommand>.
      </>
    ),
    'some-projects': (
      <>
        cannot edit from a run that left out a project, since projects can share test files. Run{' '}
        <InlineCommand>run</InlineCommand> with every project first.
      </>
    ),
  }
  return (
    <span class="withheld">
      <code>{command}</code> {ways[obstacle]}
    </span>
  )
}
