import { closeSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs'
import { join } from 'node:path'
import type { CommandOptions, Job, Outcome } from '../contract.js'
import { describeEnding } from './launcher.js'

/** A line of JSON from inside a test process. A test's `start` and `end` have the same `key`. */
export interface Event {
  type: string
  key?: string
  unit?: string
  /** Milliseconds since 1970. */
  at?: number
}

/** Follows the `.jsonl` files that the processes of one batch write, each to its own. */
export class EventLog<E extends Event> {
  /** By the name of the file, without its extension. */
  readonly processes = new Map<string, E[]>()
  readonly #dir: string
  readonly #offsets = new Map<string, number>()
  readonly #running = new Map<string, E>()
  readonly #units = new Set<string | undefined>()

  constructor(dir: string) {
    this.#dir = dir
    this.#read()
  }

  /** Gives a batch its progress, and a time limit for each test. */
  static follow(job: Job): CommandOptions['runningTest'] {
    const log = new EventLog(job.dir)
    return () => {
      log.#read()
      job.advance(Math.min(log.#units.size, job.units.length))
      return log.unended()[0]?.key ?? null
    }
  }

  /** The tests that started and did not end, the longest running first. */
  unended(): E[] {
    return [...this.#running.values()].sort((a, b) => a.at! - b.at!)
  }

  /** Of those, the ones to blame. When time runs out, the tests beside the slow one are stopped with it. */
  culprits(outcome: Outcome | null): { start: E; output: string }[] {
    if (outcome === null) return []
    const starts = outcome.timedOut ? this.unended().slice(0, 1) : this.unended()
    return starts.map((start) => ({
      start,
      output: `Its process ${outcome.timedOut ? describeEnding(outcome) : 'died'}.`,
    }))
  }

  #read(): void {
    for (const file of readdirSync(this.#dir)
      .filter((name) => name.endsWith('.jsonl'))
      .sort()) {
      const name = file.slice(0, -'.jsonl'.length)
      if (!this.processes.has(name)) this.processes.set(name, [])
      for (const line of this.#newLines(file)) {
        const event: E = JSON.parse(line)
        this.processes.get(name)!.push(event)
        if (event.type === 'start') this.#running.set(`${name} ${event.key}`, event)
        if (event.type === 'end') {
          this.#running.delete(`${name} ${event.key}`)
          this.#units.add(event.unit)
        }
      }
    }
  }

  #newLines(file: string): string[] {
    const descriptor = openSync(join(this.#dir, file), 'r')
    try {
      const offset = this.#offsets.get(file) ?? 0
      const bytes = Buffer.alloc(fstatSync(descriptor).size - offset)
      readSync(descriptor, bytes, 0, bytes.length, offset)
      // The last line may be half written.
      const length = bytes.lastIndexOf('\n') + 1
      this.#offsets.set(file, offset + length)
      return bytes.toString('utf8', 0, length).split('\n').slice(0, -1)
    } finally {
      closeSync(descriptor)
    }
  }
}
