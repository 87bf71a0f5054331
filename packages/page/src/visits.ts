import { useLayoutEffect, useState } from 'preact/hooks'
import { hrefTo, routeOf } from './route.js'
import type { Query, Route } from './route.js'

/** One entry of the browser's history, with what its address does not hold. */
export interface Visit {
  id: string
  hash: string
  /** The address of the link that led here, before any `refine`. */
  firstHash: string
  scrollY: number
  /** When the reader has come back to it, the link that they had followed. */
  returnedFrom?: string
  remembered: Map<string, unknown>
}

const visits = new Map<string, Visit>()
const lastOfView = new Map<string, Visit>()
let current: Visit
let isGoingUp = false
let onChange: (() => void) | undefined

export function trackVisits(): void {
  // The browser would scroll before the view that it returns to is drawn. It still has to do so after a reload.
  addEventListener('pageshow', () => setTimeout(() => (history.scrollRestoration = 'manual')))
  addEventListener('pagehide', () => (history.scrollRestoration = 'auto'))
  addEventListener('hashchange', followAddress)
  // A link to the address that is already open replaces its entry, and changes no hash.
  addEventListener('popstate', followAddress)
  enter(newVisit())
}

function newVisit(): Visit {
  const { hash } = location
  // Entries outlive a reload, so a counter would give two of them one id.
  return { id: String(Math.random()), hash, firstHash: hash, scrollY: 0, remembered: new Map() }
}

function enter(visit: Visit): void {
  current = visit
  visits.set(visit.id, visit)
  lastOfView.set(routeOf(visit.hash).view, visit)
  if (history.state !== visit.id) history.replaceState(visit.id, '')
  onChange?.()
}

function followAddress(): void {
  const known = visits.get(history.state)
  if (known ? known === current : location.hash === current.hash) return enter(current)
  current.scrollY = scrollY
  const next = known ?? newVisit()
  if (isGoingUp) next.scrollY = lastOfView.get(routeOf(next.hash).view)?.scrollY ?? 0
  next.returnedFrom = known || isGoingUp ? current.firstHash : undefined
  isGoingUp = false
  enter(next)
}

/** Follows a breadcrumb, which returns to its list as Back would, however many steps ago that was left. */
export function goUp(event: MouseEvent): void {
  isGoingUp = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
}

/** Changes the query without a step in the history. Any change but a turn of the page goes back to the first. */
export function refine(changes: Query): void {
  const { view, parts, query } = routeOf(current.hash)
  current.hash = hrefTo(view, parts, { ...query, page: undefined, ...changes })
  location.replace(current.hash)
  // The browser's own event may come later, by when a field would have been redrawn with its old text.
  enter(current)
}

export function useVisit(): { visit: Visit; route: Route } {
  const [, setShown] = useState('')
  useLayoutEffect(() => {
    onChange = (): void => setShown(current.id + current.hash)
  }, [])
  return { visit: current, route: routeOf(current.hash) }
}

/** State that is still there when the reader comes back. `name` tells it from the rest of the view's. */
export function useRemembered<Value>(name: string, initial: Value): [Value, (value: Value) => void] {
  const [{ remembered }] = useState(current)
  const [value, setValue] = useState(remembered.has(name) ? (remembered.get(name) as Value) : initial)
  remembered.set(name, value)
  return [value, setValue]
}
