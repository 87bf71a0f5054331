import type { ComponentChildren, VNode } from 'preact'
import type { Query } from '../route.js'
import { refine } from '../visits.js'

interface Props {
  query: Query
  /** What the search looks in. */
  label: string
  /** How many items are left, in words. */
  result: string
  children?: ComponentChildren
}

export function Filters({ query, label, result, children }: Props): VNode {
  return (
    <div class="filters" role="search">
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        value={query.q ?? ''}
        onInput={(event) => refine({ q: event.currentTarget.value })}
      />
      {children}
      <span class="faint" role="status">
        {result}
      </span>
    </div>
  )
}

/** Sets one part of the query. The first choice stands for none. */
export function Choice(props: { query: Query; name: string; label: string; choices: [string, string][] }): VNode {
  const { query, name, label, choices } = props
  return (
    <select
      aria-label={label}
      value={query[name] ?? ''}
      onChange={(event) => refine({ [name]: event.currentTarget.value })}
    >
      {choices.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  )
}
