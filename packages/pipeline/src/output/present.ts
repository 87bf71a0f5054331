import { messageOf, OverlapError } from '@test-overlap/core'
import type { Report } from '@test-overlap/core'
import { writeAtomically } from '@test-overlap/files'
import { colorsFor, printable, renderAside, renderForTerminal, REPORT_FORMATS, shellLine } from '@test-overlap/report'
import type { ReportFormat, ReportOrigin, TerminalReport, TextOptions } from '@test-overlap/report'
import { didYouMean, flagOf, shownPath } from '../options/index.js'
import type { Options, OutputOptions } from '../options/index.js'

export const ExitCode = { Fine: 0, Failed: 1, CannotRun: 2 } as const
export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode]

export interface OutputStream {
  write(text: string): unknown
  isTTY?: boolean
  columns?: number
}

export interface Audience extends Pick<TextOptions, 'rootFromHere' | 'nextCommand' | 'dedupeCommand' | 'htmlReport'> {
  /** For a report that a program will read. */
  stdout: OutputStream
  /** For messages beside such a report. */
  stderr: OutputStream
  /** For a report that a person will read. */
  screen: OutputStream
  detail: 'brief' | 'normal'
  /** Where the HTML report of a run that was just captured goes. */
  htmlFile?: string
}

type Formats = Record<string, ReportFormat>

/** Shows or writes a report as the options ask, and returns the exit code that its gate calls for. The verdict comes last. */
export function present(
  report: Report,
  origin: ReportOrigin,
  options: OutputOptions,
  audience: Audience,
  formats: Formats,
  beforeVerdict: () => void,
): ExitCode {
  const format = formatOf(options, formats)
  const textFor = (stream: OutputStream | null, detail: TextOptions['detail']): TextOptions => ({
    detail: options.all ? 'all' : detail,
    colors: colorsFor(stream),
    width: stream?.isTTY ? stream.columns : undefined,
    rootFromHere: audience.rootFromHere,
    nextCommand: options.all || stream === null ? undefined : audience.nextCommand,
    dedupeCommand: audience.dedupeCommand,
    htmlReport: stream === null ? undefined : audience.htmlReport,
  })
  const render = (): string => formats[format].render(report, { ...textFor(null, 'all'), ...origin, all: options.all })

  const show = (stream: OutputStream, { body, verdict }: TerminalReport): ExitCode => {
    stream.write(body)
    if (options.output !== undefined) stream.write(`Wrote ${printable(shownPath(options.output))}\n`)
    try {
      beforeVerdict()
    } finally {
      stream.write(verdict)
    }
    return report.gate.passed ? ExitCode.Fine : ExitCode.Failed
  }

  const { screen, stdout, stderr } = audience
  if (options.output !== undefined) {
    writeAtomically(options.output, render())
    // Whoever asks for a format by name may be reading standard output.
    const stream = options.format === undefined || format === 'text' ? screen : stderr
    return show(stream, renderForTerminal(report, { ...textFor(stream, 'brief'), detail: 'brief' }))
  }
  if (format === 'text') return show(screen, renderForTerminal(report, textFor(screen, audience.detail)))
  stdout.write(render())
  return show(stderr, renderAside(report, textFor(stderr, audience.detail)))
}

export function formatOf({ format, output }: OutputOptions, formats: Formats = REPORT_FORMATS): string {
  const names = Object.keys(formats)
  if (format !== undefined && !names.includes(format)) {
    const hint = [didYouMean(format, names), `It must be one of ${names.join(', ')}.`].filter(Boolean).join(' ')
    throw new OverlapError(`format cannot be '${format}'.`, { hint })
  }
  if (format !== undefined || output === undefined) return format ?? 'text'
  // The longest wins, so that `.sarif.json` is not taken for `.json`.
  const [found] = names
    .flatMap((name) => formats[name].extensions.map((extension) => ({ name, extension })))
    .filter(({ extension }) => output.toLowerCase().endsWith(extension))
    .sort((a, b) => b.extension.length - a.extension.length)
  if (found) return found.name
  throw new OverlapError(`The name ${shownPath(output)} does not say which format to write.`, {
    hint: `Set the format option to one of ${names.join(', ')}.`,
  })
}

/** The `analyze` command that gives the same findings, for these inputs. */
export function analyzeCommand(inputs: readonly string[], options: Options, ...more: string[]): string {
  const flags = (['level', 'threshold', 'countTableRows'] as const).flatMap((name) =>
    options[name] === undefined || options[name] === false
      ? []
      : [flagOf(name), ...(options[name] === true ? [] : [`${options[name]}`])],
  )
  return shellLine(['npx', 'test-overlap', 'analyze', ...inputs, ...flags, ...more], process.platform)
}

export function dedupeCommand(inputs: readonly string[]): string {
  return shellLine(['npx', 'test-overlap', 'dedupe', ...inputs], process.platform)
}

/** A fault that the user can fix gets its cause and next step. Only a bug of ours gets a stack trace. */
export function presentError(error: unknown, stream: OutputStream): ExitCode {
  const label = colorsFor(stream).red('test-overlap:')
  if (error instanceof OverlapError) {
    stream.write(`${label} ${printable(error.message)}\n${printable(error.hint)}\n`)
  } else {
    stream.write(`${label} this is a bug; please report it.\n${(error as Error)?.stack ?? messageOf(error)}\n`)
  }
  return ExitCode.CannotRun
}
