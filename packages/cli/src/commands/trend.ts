import { existsSync } from 'node:fs'
import { OverlapError, trendOf } from '@test-overlap/core'
import { readHistory } from '@test-overlap/formats'
import { historyPath, parseValue, withSetup } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import { renderTrend } from '@test-overlap/report'
import { addAnswerFlags, answer } from '../answer.js'
import type { AnswerFlags } from '../answer.js'
import { addFlags } from '../flags.js'
import type { DefineCommand } from '../flags.js'

export const trendCommand: DefineCommand = (program) => {
  const command = program
    .command('trend')
    .description('show the score and counts of the runs saved with --save-history')
    .option('--last <n>', 'how many runs to show; 0 is all', (text) => parseValue('limit', text, '--last'), 20)
  addFlags(addAnswerFlags(command), 'historyFile').action(
    ({ format, output, last, ...flags }: Options & AnswerFlags & { last: number }) =>
      withSetup(flags, ({ options }) => {
        const path = historyPath(options)
        const entries = existsSync(path) ? readHistory(path) : []
        if (entries.length === 0) {
          throw new OverlapError(`There is no history in ${path}.`, {
            hint: 'Add a run to it with `test-overlap analyze --save-history`.',
          })
        }
        const trend = trendOf(entries.slice(-last))
        answer(trend, (colors) => renderTrend(trend, colors), { format, output })
      }),
  )
}
