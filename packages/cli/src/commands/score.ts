import { scoreOf } from '@test-overlap/core'
import { examine, readFor, recordHistory, withoutGate, withSetup } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { colorsFor, printable, renderAside, renderScore } from '@test-overlap/report'
import { addAnswerFlags, answer } from '../answer.js'
import type { AnswerFlags } from '../answer.js'
import { addFlags, INPUTS } from '../flags.js'
import type { DefineCommand } from '../flags.js'

export const scoreCommand: DefineCommand = (program) => {
  const command = program
    .command('score')
    .alias('quality-score')
    .description('grade a run from 0 to 100, and say what would raise it; never gates')
    .argument(...INPUTS)
  addFlags(addAnswerFlags(command), 'analysis', 'saveHistory', 'historyFile', 'outputDir').action(
    (inputs: string[], { format, output, ...flags }: Options & AnswerFlags) =>
      withSetup(flags, async (setup) => {
        const { stderr } = process
        const options = { ...withoutGate(setup.options), saveBaseline: undefined, format: format ?? 'text' }
        const { report } = await examine(readFor(setup, inputs), { ...setup, options }, stderr)
        const score = scoreOf(report)
        stderr.write(renderAside(report, { detail: 'normal', colors: colorsFor(stderr) }).body)
        answer(score, (colors) => renderScore(score, colors), { format, output })
        // In a config, the option is for runs. Scoring one of them afterwards must not add it again.
        const recorded = flags.saveHistory && recordHistory(report, options)
        if (recorded) stderr.write(`${printable(recorded)}\n`)
      }),
  )
}
