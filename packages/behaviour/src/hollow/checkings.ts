import { unpackAscending, unpackNumbers } from '@test-overlap/core'
import type { Checking, Doubt, TestStatus } from '@test-overlap/core'
import { projectPath } from '@test-overlap/files'
import { ProjectModules } from '../modules/project.js'
import type { FileCoverage, Folders } from '../run/file-run.js'
import { exporterIn } from './exporters.js'
import type { Suspicions } from './reading.js'
import { checkingOf } from './verdict.js'
import type { CheckedRun } from './verdict.js'

export interface CheckedTest {
  key: string
  status: TestStatus
  doubt: Doubt | null
  counts: CheckedRun['counts']
  /** Null where the compiler checks it, or its text could not be read. */
  suspicions: Suspicions | null
}

/** Whether each test of a file can catch a wrong result. `path` is project-relative, and `setupFiles` are absolute. */
export function checkingsOf(
  { path, setupFiles, tests }: { path: string; setupFiles: readonly string[]; tests: readonly CheckedTest[] },
  capture: FileCoverage | null,
  folders: Folders,
): Checking[] {
  const sources = unpackNumbers(capture?.blocks.source ?? '')
  const modules = new ProjectModules(folders)
  const importsProject = (file: string): boolean =>
    modules.factsOf(file)?.specifiers.some((specifier) => modules.resolve(specifier, file) !== null) ?? true
  const isProjectLoaded =
    sources.length > 0 || setupFiles.some((file) => importsProject(projectPath(folders.root, file)))
  const idleChecks =
    capture?.idleChecks?.flatMap((place) => (place.startsWith(`${path}:`) ? place.slice(path.length + 1) : [])) ?? []
  return tests.map(({ key, status, doubt, counts, suspicions }) => {
    const isSuspect = suspicions?.isApart || suspicions?.checks || suspicions?.exposed
    if (!capture?.tests[key] || !isSuspect || status !== 'passed' || doubt?.reason === 'failed')
      return { finding: null }
    const paths = [...new Set(unpackAscending(capture.tests[key].blocks).map((block) => sources[block]))].map(
      (at) => capture.sources[at].path,
    )
    const exporterOf = (name: string): string | undefined => exporterIn(folders.root, name)
    return checkingOf(suspicions, { paths, doubt, counts, isProjectLoaded, idleChecks, exporterOf })
  })
}
