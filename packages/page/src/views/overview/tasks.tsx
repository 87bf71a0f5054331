import { capitalize, count, KINDS } from '@test-overlap/core'
import type { FindingKind } from '@test-overlap/core'
import { describeFolds, describeRepeatedFiles, PRUNES_HOLLOW } from '@test-overlap/report/portable'
import type { ComponentChild } from 'preact'
import { amountOf, countKind } from '../../model/counts.js'
import type { Model } from '../../model/index.js'
import { InlineCommand } from '../../parts/command.js'
import { Text } from '../../parts/text.js'
import { obstacleTo, Withheld } from '../../parts/withheld.js'
import { hrefTo } from '../../route.js'

/** One thing to do. */
export interface Task {
  urgency: 'error' | 'warning' | 'note'
  title: string
  /** The list of what it is about. */
  href?: string
  meaning: string
  action?: ComponentChild
}

/** The most pressing first. Of the findings from coverage alone, only those that have an edit are here. */
export function tasksOf(model: Model): Task[] {
  const canPrune = model.findings.ofKind('hollow').some(({ reason }) => reason === 'no-project-code')
  return [
    ...failedGate(model),
    ...failedTests(model),
    ...unfinishedFiles(model),
    ...filesRunTwice(model),
    ...ofKind(model, 'copy', 'error', offer(model, 'dedupe', 'shows the edit')),
    ...ofKind(model, 'hollow', 'error', [
      `${KINDS.hollow.rule.help} `,
      canPrune && offer(model, 'prune --hollow', PRUNES_HOLLOW),
    ]),
    ...ofKind(model, 'likely-copy', 'warning', [
      'Read both tests first. ',
      offer(model, 'dedupe --likely', 'shows the edit'),
    ]),
    ...unparsedFiles(model),
    ...tables(model),
    ...ofKind(model, 'unchecked', 'note', KINDS.unchecked.rule.help),
    ...ofKind(model, 'contains-old', 'note', KINDS['contains-old'].rule.help),
    ...(model.data.summary.copies === null ? ofKind(model, 'duplicate', 'note', COMPARE_BY_HAND) : []),
  ]
}

const COMPARE_BY_HAND = 'Compare what they assert: this run holds coverage alone, so it cannot tell which are copies.'

function offer({ data }: Model, command: string, effect: string): ComponentChild {
  const obstacle = obstacleTo(command, data.run)
  if (obstacle) return <Withheld command={command} obstacle={obstacle} />
  return (
    <>
      <InlineCommand>{command}</InlineCommand> {effect}.
    </>
  )
}

function ofKind(model: Model, kind: FindingKind, urgency: Task['urgency'], action: ComponentChild): Task[] {
  const amount = amountOf(model, kind)
  if (amount === 0) return []
  const href = hrefTo('findings', [], { kind })
  return [{ urgency, title: countKind(amount, kind), href, meaning: MEANINGS[kind] ?? KINDS[kind].rule.text, action }]
}

/** A rule's own text speaks of one test, and these follow a count. */
const MEANINGS: Partial<Record<FindingKind, string>> = {
  copy: 'Another test does and checks all that a copy does.',
  hollow: 'A hollow test cannot catch a wrong result.',
}

function failedGate({ data: { gate }, tests }: Model): Task[] {
  if (gate.passed) return []
  const href = tests.some(({ failsGate }) => failsGate) ? hrefTo('tests', [], { only: 'gate' }) : undefined
  const meaning = gate.failures.map(({ message }) => `${capitalize(message)}.`).join(' ')
  return [{ urgency: 'error', title: 'The gate failed', href, meaning }]
}

function failedTests({ tests }: Model): Task[] {
  const { length } = tests.filter(({ setAside }) => setAside?.reason === 'failed')
  if (length === 0) return []
  return [
    {
      urgency: 'error',
      title: count(length, 'failed test'),
      href: hrefTo('tests', [], { only: 'failed' }),
      meaning: 'A test that fails is set aside, and not judged.',
      action: 'Mend it, or the code that it tests.',
    },
  ]
}

function unfinishedFiles({
  data: {
    run: { unfinished = [] },
  },
}: Model): Task[] {
  if (unfinished.length === 0) return []
  return [
    {
      urgency: 'error',
      title: count(unfinished.length, 'unfinished test file'),
      meaning: "The runner's output says why it could not load or finish:",
      action: <Text>{unfinished.join(', ')}</Text>,
    },
  ]
}

function filesRunTwice({ data: { repeatedFiles, run } }: Model): Task[] {
  return describeRepeatedFiles(repeatedFiles, run.tool).map(({ text }) => ({
    urgency: 'warning',
    title: 'Tests that ran twice',
    meaning: text,
  }))
}

function unparsedFiles({ data: { unparsedFiles: paths } }: Model): Task[] {
  if (paths.length === 0) return []
  return [
    {
      urgency: 'warning',
      title: count(paths.length, 'file that does not parse', 'files that do not parse'),
      meaning: 'No copies were looked for in what test-overlap cannot parse:',
      action: <Text>{paths.join(', ')}</Text>,
    },
  ]
}

function tables(model: Model): Task[] {
  const { folds, run } = model.data
  const obstacle = obstacleTo('dedupe', run)
  const variants = model.findings.ofKind('variant')
  if (obstacle && obstacle !== 'not-captured' && variants.length > 0) {
    return [
      {
        urgency: 'note',
        title: countKind(variants.length, 'variant'),
        href: hrefTo('findings', [], { kind: 'variant' }),
        meaning: 'Some may fold into tables, which are not shown.',
        action: <Withheld command="dedupe --fold" obstacle={obstacle} />,
      },
    ]
  }
  if (folds.length === 0) return []
  return [
    {
      urgency: 'note',
      title: 'Variants that fold',
      href: hrefTo('findings', [], { kind: 'variant', only: 'folds' }),
      meaning: `${describeFolds(folds)}.`,
      action: offer(model, 'dedupe --fold', 'shows the edit'),
    },
  ]
}
