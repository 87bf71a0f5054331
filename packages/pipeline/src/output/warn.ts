import { colorsFor, printable } from '@test-overlap/report'

export function warn(messages: readonly string[]): void {
  const { yellow } = colorsFor(process.stderr)
  for (const message of messages) process.stderr.write(`${yellow(printable(message))}\n`)
}
