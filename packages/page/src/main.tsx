import { APP_ELEMENT, DATA_ELEMENT } from '@test-overlap/report/portable'
import type { PageData } from '@test-overlap/report/portable'
import { render } from 'preact'
import { App } from './app.js'
import { listenForShortcuts } from './keyboard.js'
import { ModelContext, modelOf } from './model/index.js'
import { trackVisits } from './visits.js'

const model = modelOf(JSON.parse(document.getElementById(DATA_ELEMENT)!.textContent) as PageData)
const container = document.getElementById(APP_ELEMENT)!
container.replaceChildren()
trackVisits()
render(
  <ModelContext.Provider value={model}>
    <App />
  </ModelContext.Provider>,
  container,
)
listenForShortcuts()
