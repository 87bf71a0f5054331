import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, resolve } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import { causeOf } from './causes.js'

type Content = string | Uint8Array

const STANDARD_STREAM = /^\/(?:dev\/std(out|err)|(?:dev|proc\/self)\/fd\/([12]))$/
const OPEN_DESCRIPTOR = /^\/(?:dev|proc\/\w+)\/fd\/\d+$/

/**
 * A reader sees the old file or the whole new one, never a part. A link stays a link, and its target gets the content.
 * A pipe or a device cannot be replaced, so it is written to.
 */
export function writeAtomically(path: string, content: Content): void {
  try {
    // This also refuses a circle of links, which `endOfLinks` would follow for ever.
    const existing = statSync(path, { throwIfNoEntry: false })
    const target = endOfLinks(resolve(path))
    const [, name, number] = STANDARD_STREAM.exec(target) ?? []
    // Opening these again would fail for a socket, and would empty a file that the shell appends to.
    if (name ?? number) process[name === 'out' || number === '1' ? 'stdout' : 'stderr'].write(content)
    else if (OPEN_DESCRIPTOR.test(target) || existing?.isFile() === false) writeFileSync(target, content, { flag: 'a' })
    else replace(target, content, existing?.mode)
  } catch (error) {
    throw new OverlapError(`Cannot write ${path}: ${causeOf(error)}.`, {
      hint: 'Choose a place that you can write to.',
      cause: error,
    })
  }
}

/** Unlike `realpath`, this also serves for a link to a file that is not there yet. */
function endOfLinks(path: string): string {
  if (STANDARD_STREAM.test(path) || OPEN_DESCRIPTOR.test(path)) return path
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path
  return endOfLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)))
}

function replace(path: string, content: Content, mode: number | undefined): void {
  const draft = `${path}.${process.pid}.tmp`
  mkdirSync(dirname(path), { recursive: true })
  try {
    writeFileSync(draft, content, { mode })
    if (mode !== undefined) chmodSync(draft, mode)
    renameSync(draft, path)
  } finally {
    rmSync(draft, { force: true })
  }
}
