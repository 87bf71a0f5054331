import { formatTimeLeft, StatusLine } from '@test-overlap/report'

export type { StatusStream as ProgressStream } from '@test-overlap/report'

const SHOWN_LINES = 30

/** What a driver's run says as it goes. */
export class Progress extends StatusLine {
  /** Returns what to call with the number done. The pace is taken from the first result on, to leave start-up out. */
  counter(noun: string, total: number, doneBefore: number): (done: number) => void {
    let first: { at: number; done: number } | undefined
    let shown = doneBefore
    this.show(`Running ${noun}: ${doneBefore}/${total}`)
    return (done) => {
      if (done <= shown) return
      const now = performance.now()
      first ??= { at: now, done }
      const leftMs = ((now - first.at) / (done - first.done)) * (total - done)
      const left = leftMs > 0 ? `, ${formatTimeLeft(leftMs)}` : ''
      if (this.update(`Running ${noun}: ${done}/${total}${left}`)) shown = done
    }
  }

  /** The end of what another program printed. */
  quote(output: string): void {
    const lines = output.split(/\r?\n/).filter((line) => line.trim() !== '')
    for (const line of lines.slice(-SHOWN_LINES)) this.say(`  | ${line.replaceAll('\t', '  ').slice(0, 400)}`)
  }
}
