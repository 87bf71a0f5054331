import { useLayoutEffect } from 'preact/hooks'
import { hrefTo } from './route.js'

export type Step = 1 | -1

const STEPS: Record<string, Step> = { j: 1, k: -1, ArrowDown: 1, ArrowUp: -1 }

let step: (by: Step) => void = stepThroughRows

/** `/` goes to the search field; `j` and `k` go through the rows of a list, or whatever the view has instead. */
export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const target = event.target as HTMLElement
    if (event.ctrlKey || event.metaKey || event.altKey || target.matches('input, select')) return
    // Elsewhere, the arrows scroll.
    if (event.key.startsWith('Arrow') && !target.matches('[data-step]')) return
    if (event.key === '/') focusSearch()
    else if (Object.hasOwn(STEPS, event.key)) step(STEPS[event.key])
    else return
    event.preventDefault()
  })
}

/** Gives `j` and `k` to a view for as long as it is shown. */
export function useSteps(own: (by: Step) => void): void {
  useLayoutEffect(() => {
    step = own
    return () => {
      if (step === own) step = stepThroughRows
    }
  })
}

function focusSearch(): void {
  const field = document.querySelector<HTMLInputElement>('input[type=search]')
  if (field) {
    field.focus()
    return field.select()
  }
  // By the next task the list has been drawn.
  addEventListener('hashchange', () => setTimeout(focusSearch), { once: true })
  location.assign(hrefTo('findings'))
}

function stepThroughRows(by: Step): void {
  const rows = [...document.querySelectorAll<HTMLElement>('[data-step]')]
  const at = rows.indexOf(document.activeElement as HTMLElement)
  rows[at < 0 ? 0 : at + by]?.focus()
}
