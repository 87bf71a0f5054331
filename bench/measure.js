import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { scratch } from './suites.js'

export const built = (name) => fileURLToPath(new URL(`../dist/${name}`, import.meta.url))

/** Runs Node in `cwd`. The peak is that of its largest process among those that exit in the usual way. */
export function measure(cwd, args, { env = {}, mayFail = false } = {}) {
  mkdirSync(scratch, { recursive: true })
  const log = join(scratch, `peaks-${process.pid}`)
  const hook = join(scratch, 'note-peak.cjs')
  writeFileSync(
    hook,
    `process.on('exit', () => require('fs').appendFileSync(process.env.PEAK_LOG, process.resourceUsage().maxRSS + '\\n'))`,
  )
  writeFileSync(log, '')
  const NODE_OPTIONS = `--require ${JSON.stringify(hook)} ${env.NODE_OPTIONS ?? process.env.NODE_OPTIONS ?? ''}`
  const start = performance.now()
  const result = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    env: { ...process.env, NO_COLOR: '1', ...env, NODE_OPTIONS, PEAK_LOG: log },
  })
  const seconds = (performance.now() - start) / 1000
  if (result.status !== 0 && !mayFail)
    throw new Error(`${args.join(' ')} failed:\n${result.stdout.slice(-3000)}${result.stderr.slice(-3000)}`)
  const peakMiB = Math.round(Math.max(...readFileSync(log, 'utf8').trim().split('\n').map(Number)) / 1024)
  rmSync(log)
  return { ...result, seconds, peakMiB }
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

export const rounded = (value, digits = 2) => Number(value.toFixed(digits))
