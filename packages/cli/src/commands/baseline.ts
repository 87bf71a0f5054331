import { OverlapError } from '@test-overlap/core'
import type { Baseline } from '@test-overlap/core'
import { Baselines, describeBaseline, withSetup } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { printable, renderBaseline } from '@test-overlap/report'
import { addAnswerFlags, answer } from '../answer.js'
import type { AnswerFlags } from '../answer.js'
import { addFlags } from '../flags.js'
import type { DefineCommand } from '../flags.js'

type Flags = Pick<Options, 'baselineDir' | 'config'> & AnswerFlags

const REFERENCE: [string, string] = ['<name|file>', 'the name of a baseline, or its path']

export const baselineCommand: DefineCommand = (program) => {
  const parent = program.command('baseline').description('list, show or delete what --save-baseline saved')

  const list = parent.command('list').description('list the baselines that have names')
  addFlags(addAnswerFlags(list), 'baselineDir').action((flags: Flags) =>
    withBaselines(flags, (baselines) => {
      const entries = baselines.names().map((name) => entryFor(baselines, name))
      const width = Math.max(...entries.map(({ name }) => name.length))
      const lines = entries.map(({ name, summary }) => `${name.padEnd(width)}  ${summary}`)
      if (lines.length === 0) lines.push(`No baselines in ${baselines.folder}. Save one with --save-baseline NAME.`)
      answer({ baselines: entries }, () => `${lines.map(printable).join('\n')}\n`, flags)
    }),
  )

  const show = parent
    .command('show')
    .description('show the findings that a baseline holds')
    .argument(...REFERENCE)
  addFlags(addAnswerFlags(show), 'baselineDir').action((reference: string, flags: Flags) =>
    withBaselines(flags, (baselines) => {
      const baseline = baselines.read(reference)
      const heading = printable(`${baselines.pathOf(reference)}: ${summaryOf(baseline)}`)
      answer(baseline, (colors) => `${heading}\n${renderBaseline(baseline, colors)}`, flags)
    }),
  )

  const remove = parent
    .command('delete')
    .description('delete a baseline')
    .argument(...REFERENCE)
  remove.option('-f, --force', 'do not fail if it is not there')
  addFlags(remove, 'baselineDir').action((reference: string, flags: Flags & { force?: boolean }) =>
    withBaselines(flags, (baselines) => {
      if (flags.force && !baselines.has(reference)) return
      baselines.delete(reference)
      process.stdout.write(`Deleted ${printable(baselines.pathOf(reference))}\n`)
    }),
  )
}

function withBaselines({ baselineDir, config }: Flags, command: (baselines: Baselines) => void): Promise<void> {
  return withSetup({ baselineDir, config }, ({ options }) => command(new Baselines(options)))
}

function summaryOf(baseline: Baseline): string {
  return `${describeBaseline(baseline)} (by ${baseline.level}, threshold ${baseline.threshold})`
}

/** One damaged file must not hide the others. */
function entryFor(baselines: Baselines, name: string): { name: string; path: string; summary: string } {
  const path = baselines.pathOf(name)
  try {
    return { name, path, summary: summaryOf(baselines.read(name)) }
  } catch (error) {
    if (!(error instanceof OverlapError)) throw error
    return { name, path, summary: error.message }
  }
}
