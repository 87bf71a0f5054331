import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** One folder for every project that the tests make, removed at the end. */
export default function setup() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'overlap-tests-')))
  process.env.OVERLAP_SCRATCH = folder
  return () => rmSync(folder, { recursive: true, force: true })
}
