import { expect } from 'vitest'

/** `{ name: [lines] }` as TestIQ's JSON, with every line in one file. */
export function suiteJson(tests) {
  return JSON.stringify(Object.fromEntries(Object.entries(tests).map(([id, lines]) => [id, { 'src/a.js': lines }])))
}

/** Runs a command, which must end with `code` and no stack trace, and returns all that it printed. */
export async function outputOf(folder, code, args, options) {
  const result = await folder.cli(typeof args === 'string' ? args.split(' ') : args, options)
  expect(result.code, result.output).toBe(code)
  expect(result.output).not.toMatch(/^\s+at .*:\d+/m)
  return result.output
}
