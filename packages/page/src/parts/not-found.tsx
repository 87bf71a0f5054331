import type { VNode } from 'preact'
import { hrefTo } from '../route.js'

export function NotFound({ what, list }: { what: string; list: string }): VNode {
  return (
    <>
      <h1>This report has no such {what}</h1>
      <p>
        The link may be from the report of another run. <a href={hrefTo(list)}>Go to the {list}</a>.
      </p>
    </>
  )
}
