import { OverlapError } from '@test-overlap/core'
import { isObject } from '@test-overlap/formats'
import { checkOptions, DEFAULT_OUTPUT_DIR } from '@test-overlap/pipeline'
import type { Options } from '@test-overlap/pipeline'
import type { RuleContext } from './types.js'

export interface Settings extends Pick<Options, 'keep'> {
  outputDir: string
}

const KEY = 'test-overlap'
const SOURCE = `ESLint's settings['${KEY}']`

export const OPTIONS_SCHEMA = [
  { type: 'object', properties: { outputDir: { type: 'string', minLength: 1 } }, additionalProperties: false },
]

/** A rule's own option beats the shared setting. */
export function settingsOf({ options, settings }: RuleContext): Settings {
  const given = settings[KEY] ?? {}
  if (!isObject(given))
    throw new OverlapError(`${SOURCE} is not an object.`, { hint: "Write it as { outputDir: 'folder' }." })
  const shared = checkOptions(given, SOURCE)
  const own = options[0] as Pick<Options, 'outputDir'> | undefined
  return { outputDir: own?.outputDir ?? shared.outputDir ?? DEFAULT_OUTPUT_DIR, keep: shared.keep }
}
