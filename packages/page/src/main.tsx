import { count } from '@test-overlap/core'
import { APP_ELEMENT, DATA_ELEMENT } from '@test-overlap/report/portable'
import type { PageData } from '@test-overlap/report/portable'
import { render } from 'preact'

const { summary, level } = JSON.parse(document.getElementById(DATA_ELEMENT)!.textContent) as PageData
const app = document.getElementById(APP_ELEMENT)!
app.replaceChildren()
render(
  <main>
    {count(summary.tests, 'test')}, compared by {level}: {count(summary.duplicates, 'duplicate')} and{' '}
    {count(summary.subsets, 'subset')}.
  </main>,
  app,
)
