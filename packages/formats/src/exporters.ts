import type { Run } from '@test-overlap/core'
import { toIstanbul } from './write/istanbul.js'
import { toLcov } from './write/lcov.js'
import { toTeamscale } from './write/teamscale.js'
import { toTestIq } from './write/testiq.js'

export { writeIstanbulFolder } from './write/istanbul-folder.js'

export type ExportFormat = 'testiq' | 'lcov' | 'teamscale' | 'istanbul'

/** Per-test lines in other tools' formats, by the name that `export --format` takes. */
export const EXPORTERS: Record<ExportFormat, (run: Run) => string> = {
  testiq: toTestIq,
  lcov: toLcov,
  teamscale: toTeamscale,
  istanbul: toIstanbul,
}
