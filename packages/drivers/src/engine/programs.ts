import { statSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import { OverlapError } from '@test-overlap/core'

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

export interface Spawnable {
  file: string
  args: string[]
  windowsVerbatimArguments?: boolean
}

/** Windows can start a batch file, such as `mvn.cmd`, only through cmd.exe, which expands what it finds. */
export function spawnableOnWindows([program, ...args]: readonly string[], path: string, cwd: string): Spawnable {
  const places = /[\\/]/.test(program)
    ? [resolve(cwd, program)]
    : path.split(delimiter).map((dir) => join(dir, program))
  const endings = /\.(?:exe|com|cmd|bat)$/i.test(program) ? [''] : ['.exe', '.cmd', '.bat']
  const file = places.flatMap((place) => endings.map((ending) => place + ending)).find(isFile) ?? program
  if (!/\.(?:cmd|bat)$/i.test(file)) return { file, args }
  const unsafe = [file, ...args].find((word) => /["%!\r\n]/.test(word))
  if (unsafe !== undefined) {
    throw new OverlapError(`Cannot pass ${unsafe} unchanged to the batch file ${file}.`, {
      hint: 'Name the program that the batch file starts.',
    })
  }
  const line = [file, ...args].map((word) => `"${word.replace(/\\+$/, '$&$&')}"`).join(' ')
  return { file: 'cmd.exe', args: ['/d', '/s', '/c', `"${line}"`], windowsVerbatimArguments: true }
}
