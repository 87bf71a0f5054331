import { useLayoutEffect, useState } from 'preact/hooks'

export type Query = Readonly<Record<string, string | undefined>>

/** What the page shows is all in the address, as `#view/part?query`, so that anything can be linked to. */
export interface Route {
  view: string
  parts: string[]
  query: Query
}

export function hrefTo(view: string, parts: readonly string[] = [], query: Query = {}): string {
  const given = Object.entries(query).filter((entry): entry is [string, string] => Boolean(entry[1]))
  return `#${[view, ...parts].join('/')}${given.length > 0 ? `?${new URLSearchParams(given)}` : ''}`
}

function currentRoute(): Route {
  const [, path, search] = /^#?([^?]*)\??(.*)$/s.exec(location.hash)!
  const [view, ...parts] = path.split('/')
  return { view: view || 'overview', parts, query: Object.fromEntries(new URLSearchParams(search)) }
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute)
  useLayoutEffect(() => {
    const update = (): void => setRoute(currentRoute())
    addEventListener('hashchange', update)
    return () => removeEventListener('hashchange', update)
  }, [])
  return route
}

/** Changes the query without a step in the history. Any change but a turn of the page goes back to the first. */
export function refine(changes: Query): void {
  const { view, parts, query } = currentRoute()
  location.replace(hrefTo(view, parts, { ...query, page: undefined, ...changes }))
  // The browser's own event comes later, by when a field may have been redrawn with its old text.
  dispatchEvent(new HashChangeEvent('hashchange'))
}
