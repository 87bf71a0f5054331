import { expect, test } from 'vitest'
import { Project } from '../support/project'

const FILES = {
  'a.test.js': `test('stores', () => expect(1).toMatchSnapshot())`,
  'resolver.cjs': `module.exports = {
    resolveSnapshotPath: (test, extension) => test + extension,
    resolveTestPath: (snapshot, extension) => snapshot.slice(0, -extension.length),
    testPathForConsistencyCheck: 'some.test.js',
  }`,
}

test.each(['vitest4', 'jest29', 'jest30'])('%s says where the project keeps its snapshots', async (runner) => {
  const project = new Project(runner, FILES, { config: { snapshotResolver: './resolver.cjs' } })
  project.write({
    'vitest.config.mjs': `const resolveSnapshotPath = (test, extension) => test + extension
      export default { test: { globals: true, reporters: ['test-overlap/vitest'], resolveSnapshotPath } }`,
  })
  const { run } = await project.capture()
  expect(project.read(run.testFiles[0].snapshots)).toContain('stores 1')
})
