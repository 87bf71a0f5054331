import { printable, shellLine } from '@test-overlap/report/portable'
import type { ComponentChildren, VNode } from 'preact'
import type { Match } from '../../model/finding-filter.js'
import { useModel } from '../../model/index.js'
import { placeOf } from '../../model/tests.js'
import type { Test } from '../../model/tests.js'
import { InlineCommand } from '../../parts/command.js'
import { CopyButton } from '../../parts/copy.js'
import { Text } from '../../parts/text.js'
import { obstacleTo, Withheld } from '../../parts/withheld.js'
import { FoldedTable } from './table.js'

/** The edit that clears a finding, where there is one, or why it is not given. */
export function Remedy({ match }: { match: Match }): VNode | null {
  const { kind, reason } = match.finding
  const operand = operandOf(match.candidate)
  if (kind === 'copy') return <Command purpose="To delete B" command="dedupe" operand={operand} />
  if (kind === 'likely-copy') return <Command purpose="To delete B" command="dedupe --likely" operand={operand} />
  if (kind === 'variant') return <Folding match={match} />
  if (reason !== 'no-project-code') return null
  return <Command purpose="To see the edit that deletes every such test" command="prune --hollow" />
}

function Folding({ match }: { match: Match }): VNode | null {
  const { data, tests } = useModel()
  const { finding, candidate } = match
  if (finding.fold) {
    return (
      <>
        <FoldedTable fold={finding.fold} match={match} />
        <Command purpose="To fold them" command="dedupe --fold" operand={operandOf(tests[finding.fold.tests[0]])} />
      </>
    )
  }
  const why = data.unfolded.find((group) => group.tests.some((index) => tests[index] === candidate))?.why
  if (why) return <Remark>B does not fold into a table, because {why}.</Remark>
  const obstacle = obstacleTo('dedupe', data.run)
  if (obstacle) {
    return (
      <Remark>
        No table is shown. <Withheld command="dedupe --fold" obstacle={obstacle} />
      </Remark>
    )
  }
  if (data.change) {
    return (
      <Remark>
        No table is planned for a change. To see whether B folds, run <InlineCommand>dedupe --fold</InlineCommand>.
      </Remark>
    )
  }
  const absence = candidate.file && 'absence' in candidate.file.content && candidate.file.content.absence
  if (absence !== 'changed' && absence !== 'missing') return null
  return (
    <Remark>
      No table is shown, since B's file is not as the run saw it. Run <InlineCommand>run</InlineCommand> in the
      project's root.
    </Remark>
  )
}

function operandOf(test: Test): string {
  return test.mark ? `${placeOf(test)}@${test.mark}` : placeOf(test)!
}

function Remark({ children }: { children: ComponentChildren }): VNode {
  return (
    <div class="no-edit card padded">
      <p>{children}</p>
    </div>
  )
}

/** With an `operand` it writes that one edit. Without, it shows them all. */
function Command({ purpose, command, operand }: { purpose: string; command: string; operand?: string }): VNode {
  const obstacle = obstacleTo(command, useModel().data.run)
  if (obstacle) {
    return (
      <Remark>
        <Withheld command={command} obstacle={obstacle} />
      </Remark>
    )
  }
  const line = printable(`npx test-overlap ${command}${operand ? ` --write ${shellLine([operand], 'linux')}` : ''}`)
  return (
    <section class="keep card" aria-label={purpose}>
      <p>
        <strong>{purpose}</strong>, run this in the project's root:
      </p>
      <code>
        <Text>{line}</Text>
      </code>
      <CopyButton text={line} label="Copy command" />
    </section>
  )
}
