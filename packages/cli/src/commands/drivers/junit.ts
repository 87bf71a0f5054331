import { count, isGateOn, OverlapError } from '@test-overlap/core'
import { writeAtomically } from '@test-overlap/formats'
import type { Options } from '@test-overlap/options'
import { ExitCode, formatOf } from '@test-overlap/output'
import { withSetup } from '@test-overlap/pipeline'
import { jsonText, printable } from '@test-overlap/report'
import type { DefineCommand } from '../../flags.js'
import { addDriverFlags, capture, captureAndReport, commonFlags, ownFlag, splitOperands } from './capture.js'

const EXAMPLES = `
Examples:
  test-overlap junit
  test-overlap junit service -- -Pfast       what follows -- goes to Maven
  test-overlap junit --novelty               the tests in src/test.new that no one test in src/test.old contains`

export const junitCommand: DefineCommand = (program, exit) => {
  const command = program
    .command('junit')
    .description("capture from a Maven project's JUnit 4 or 5 tests, with JaCoCo")
    .usage('[options] [dir] [-- Maven arguments]')
    .argument('[dir...]', 'the folder with pom.xml (default: this one)')
    .option('--novelty', 'compare the tests in src/test.new with those in src/test.old')
    .addOption(ownFlag('--maven <command>', "default: the project's wrapper, else mvn"))
  addDriverFlags(command)
    .addHelpText('after', EXAMPLES)
    .action((operands: string[], flags: { novelty?: boolean; maven?: string }) =>
      withSetup(commonFlags(flags), async (setup) => {
        const { own, passed: args } = splitOperands(operands)
        if (own.length > 1) {
          throw new OverlapError(`junit takes one folder, but got ${own.join(' and ')}.`, {
            hint: "Put Maven's arguments after --.",
          })
        }
        const { maven, novelty } = flags
        if (novelty) return exit(await showNovelty({ ...setup.options, root: own[0], args }, maven))
        const { junitDriver } = await import('@test-overlap/drivers')
        exit(await captureAndReport(junitDriver({ maven }), setup, { root: own[0], args }))
      }),
    )
}

async function showNovelty(options: Options & { root?: string; args: string[] }, maven?: string): Promise<ExitCode> {
  const format = formatOf(options)
  if (isGateOn(options) || options.shard !== undefined || (format !== 'text' && format !== 'json')) {
    throw new OverlapError('--novelty has no gate or shards, and prints text or JSON.', { hint: 'Leave those out.' })
  }
  const { checkNoveltyLayout, junitDriver } = await import('@test-overlap/drivers')
  const { findNovel } = await import('@test-overlap/queries')
  checkNoveltyLayout(options.root ?? '.')
  const old = await capture(junitDriver({ maven, tests: 'test.old' }), options)
  const added = await capture(junitDriver({ maven, tests: 'test.new' }), options)
  const { tests, setAside } = findNovel(old.run, added.run, { level: options.level === 'line' ? 'line' : 'block' })
  const lines = [
    `${count(tests.length, 'new test')} of ${added.run.tests.length} ${tests.length === 1 ? 'covers' : 'cover'} what no single old test does`,
    ...tests.map((id) => `  ${id}`),
    ...setAside.map(({ id, reason }) => `Set aside: ${id} (${reason})`),
  ]
  const text =
    format === 'json' ? jsonText({ count: tests.length, tests, setAside }) : `${lines.map(printable).join('\n')}\n`
  if (options.output === undefined) process.stdout.write(text)
  else writeAtomically(options.output, text)
  const problems = [...old.run.info.problems, ...added.run.info.problems]
  for (const problem of problems) process.stderr.write(`The data is incomplete: ${printable(problem)}.\n`)
  return old.testsPassed && added.testsPassed ? ExitCode.Fine : ExitCode.Failed
}
