import { hrefTo } from './route.js'

const STEPS: Record<string, 1 | -1> = { j: 1, k: -1, ArrowDown: 1, ArrowUp: -1 }

/** `/` goes to the search field; `j` and `k` go through the findings, or the rows of a list. */
export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const target = event.target as HTMLElement
    if (event.ctrlKey || event.metaKey || event.altKey || target.matches('input, select')) return
    // Elsewhere, the arrows scroll.
    if (event.key.startsWith('Arrow') && !target.matches('[data-step]')) return
    if (event.key === '/') focusSearch()
    else if (Object.hasOwn(STEPS, event.key)) step(target, STEPS[event.key])
    else return
    event.preventDefault()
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

function step(from: HTMLElement, by: 1 | -1): void {
  if (document.querySelector('[data-sequence]')) {
    return document.querySelector<HTMLElement>(`[data-sequence] [rel=${by > 0 ? 'next' : 'prev'}]`)?.click()
  }
  const rows = [...document.querySelectorAll<HTMLElement>('[data-step]')]
  const at = rows.indexOf(from)
  const next = at < 0 ? (rows.find(({ tabIndex }) => tabIndex === 0) ?? rows[0]) : rows[at + by]
  next?.focus()
}
