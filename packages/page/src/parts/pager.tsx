import type { ComponentChild, VNode } from 'preact'
import { useRef, useState } from 'preact/hooks'
import { formatNumber } from '../format.js'
import { refine } from '../route.js'

interface Props<Item> {
  items: readonly Item[]
  /** Names the list, such as "tests". */
  name: string
  children(items: Item[]): ComponentChild
}

/** A view's main list, a page at a time, with the page in the address. */
export function Paged<Item>({ page, ...list }: Props<Item> & { page: string | undefined }): VNode {
  return <Pages {...list} size={50} page={Number(page)} onTurn={(next) => refine({ page: String(next) })} />
}

/** A lesser list within a view. */
export function ShortPaged<Item>({ size = 10, ...list }: Props<Item> & { size?: number }): VNode {
  const [page, setPage] = useState(1)
  return <Pages {...list} size={size} page={page} onTurn={setPage} />
}

function Pages<Item>(props: Props<Item> & { size: number; page: number; onTurn(page: number): void }): VNode {
  const { items, name, size, onTurn, children } = props
  const pages = Math.max(1, Math.ceil(items.length / size))
  const page = Math.min(pages, Math.max(1, Math.floor(props.page) || 1))
  const start = (page - 1) * size
  const list = useRef<HTMLDivElement>(null)
  const turnTo = (next: number): void => {
    onTurn(next)
    list.current!.focus({ preventScroll: true })
    if (list.current!.getBoundingClientRect().top < 0) list.current!.scrollIntoView()
  }
  return (
    <div ref={list} tabIndex={-1}>
      {items.length === 0 ? <p class="note">No {name} to show.</p> : children(items.slice(start, start + size))}
      {pages > 1 && (
        <div class="pager" role="group" aria-label={`Pages of ${name}`}>
          <button type="button" disabled={page === 1} onClick={() => turnTo(page - 1)}>
            Previous
          </button>
          <span>
            {formatNumber(start + 1)}–{formatNumber(Math.min(items.length, start + size))} of{' '}
            {formatNumber(items.length)}
          </span>
          <button type="button" disabled={page === pages} onClick={() => turnTo(page + 1)}>
            Next
          </button>
        </div>
      )}
    </div>
  )
}
