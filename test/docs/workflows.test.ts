import { expect, test } from 'vitest'
import { Folder } from '../support/folder'
import { lacks } from '../support/toolchain'
import { examplesIn, PAGES } from './pages'

const hasNoActionlint = lacks('actionlint')

/** A part of a workflow counts too, and fails, since a reader would paste it as it is. */
const WORKFLOWS = Object.keys(PAGES).flatMap((page) =>
  examplesIn(page)
    .map((text, index) => ({ page, text, number: index + 1 }))
    .filter(({ text }) => /^[ -]*(?:jobs|runs-on|uses):|^ *- run:/m.test(text)),
)

test('the workflows of the manual are found', () => {
  expect(WORKFLOWS.map(({ page }) => page)).toEqual(['docs/ci.md', 'docs/ci.md'])
})

for (const { page, text, number } of WORKFLOWS) {
  test.skipIf(hasNoActionlint)(`example ${number} of ${page} passes actionlint`, async () => {
    const { code, output } = await new Folder({ 'workflow.yml': text }).exec('actionlint', ['workflow.yml'])
    expect(output).toBe('')
    expect(code).toBe(0)
  })
}
