import { OverlapError } from '@test-overlap/core'
import { isObject } from './syntax/json.js'

/** Checks the `format` and `version` that every stored record starts with. */
export function checkStamp(
  json: unknown,
  path: string,
  stamp: { format: string; version: number },
  hint: string,
): void {
  if (!isObject(json) || json.format !== stamp.format) {
    throw new OverlapError(`${path} is not a ${stamp.format.replace(/-(\w+)$/, ' $1')} file.`, { hint })
  }
  if (typeof json.version === 'number' && json.version > stamp.version) {
    throw new OverlapError(
      `${path} was written by a newer test-overlap: it has format version ${json.version}, and this release reads up to ${stamp.version}.`,
      { hint: 'Upgrade test-overlap.' },
    )
  }
}
