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

export function routeOf(hash: string): Route {
  const [, path, search] = /^#?([^?]*)\??(.*)$/s.exec(hash)!
  const [view, ...parts] = path.split('/')
  return { view: view || 'overview', parts, query: Object.fromEntries(new URLSearchParams(search)) }
}
