import type { ComponentChild, VNode } from 'preact'
import { useRef } from 'preact/hooks'
import { formatNumber } from '../format.js'
import { refine, useRemembered } from '../visits.js'

interface Props<Item> {
  items: readonly Item[]
  /** Names the list, such as "tests". No two in a view have the same name. */
  name: string
  children(items: Item[]): ComponentChild
}

const PAGE_SIZE = 50

/** The page of a main list that holds an item, as the address gives it. */
export function pageOf(index: number): string | undefined {
  return index < PAGE_SIZE ? undefined : String(Math.floor(index / PAGE_SIZE) + 1)
}

/** A view's main list, a page at a time, with the page in the address. */
export function Paged<Item>({ page, ...list }: Props<Item> & { page: string | undefined }): VNode {
  return <Pages {...list} size={PAGE_SIZE} page={Number(page)} onTurn={(next) => refine({ page: String(next) })} />
}

/** A lesser list within a view. */
export function ShortPaged<Item>({ size = 10, ...list }: Props<Item> & { size?: number }): VNode {
  const [page, setPage] = useRemembered(`page of ${list.name}`, 1)
  return <Pages {...list} size={size} page={page} onTurn={setPage} />
}

function Pages<Item>(props: Props<Item> & { size: number; page: number; onTurn(page: number): void }): VNode {
  const { items, name, size, onTurn, children } = props
  const pages = Math.max(1, Math.ceil(items.length / size))
  const page = Math.min(pages, Math.max(1, Math.floor(props.page) || 1))
  const start = (page - 1) * size
  const range = `${formatNumber(start + 1)}–${formatNumber(Math.min(items.length, start + size))} of ${formatNumber(items.length)}`
  const list = useRef<HTMLDivElement>(null)
  const turnTo = (next: number): void => {
    onTurn(next)
    list.current!.focus({ preventScroll: true })
    if (list.current!.getBoundingClientRect().top < 0) list.current!.scrollIntoView()
  }
  return (
    <div ref={list} tabIndex={-1}>
      {pages > 1 && <p class="cut">Showing {range}</p>}
      {items.length === 0 ? <p class="note">No {name} to show.</p> : children(items.slice(start, start + size))}
      {pages > 1 && (
        <div class="pager" role="group" aria-label={`Pages of ${name}`}>
          <button type="button" disabled={page === 1} onClick={() => turnTo(page - 1)}>
            Previous
          </button>
          <span>{range}</span>
          <button type="button" disabled={page === pages} onClick={() => turnTo(page + 1)}>
            Next
          </button>
        </div>
      )}
    </div>
  )
}
