import { scriptOfBody, unsureScript } from '@test-overlap/core'
import type { Script } from '@test-overlap/core'
import { hashOf } from '@test-overlap/files'
import type { Hazard } from './reach.js'

export function scriptOf(setup: readonly string[], body: readonly string[]): Script {
  return scriptOfBody(hashOf(JSON.stringify(setup)), hashOf(JSON.stringify(body)))
}

/** A test whose starting state cannot be told gets a state that no other test has. */
export function withHazard(script: Script, hazard: Hazard | null, testId: string): Script {
  if (hazard === null || script.unsure) return script
  return hazard === 'state' ? { ...script, state: hashOf(testId) } : unsureScript(hazard)
}
