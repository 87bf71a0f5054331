import { scriptOfBody } from '@test-overlap/core'
import type { Evidence, NamedDoubt, Script } from '@test-overlap/core'
import { hashOf } from '@test-overlap/files'

/** With no doubt, nothing that the test reaches outlives it. */
export function evidenceOf(doubt: NamedDoubt | null): Evidence {
  if (doubt === null) return { isClosed: true }
  return doubt.code === 'state' ? { reaches: doubt.value } : { doubt }
}

/** For a test that repeats another only when both its scope and its body are the same. */
export function scriptOf(scope: readonly string[], body: readonly string[], evidence: Evidence): Script {
  const [setup, whole] = [scope, body].map((tokens) => hashOf(JSON.stringify(tokens)))
  // Closed tests are compared across set-ups, and here the scope gives the body's names their meaning.
  return { ...scriptOfBody(setup, whole), needs: [hashOf(setup + whole)], evidence }
}
