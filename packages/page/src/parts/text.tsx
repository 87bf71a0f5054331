import { printable } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { placeOf } from '../model/tests.js'
import type { Test } from '../model/tests.js'

/** The user's text, which can neither hide characters nor reorder what is around it. */
export function Text({ children }: { children: string }): VNode {
  return <bdi>{printable(children)}</bdi>
}

/** A name whose last part matters most, so that what leads up to it is faint. */
function Trail({ text, separator }: { text: string; separator: string }): VNode {
  const cut = text.includes(separator) ? text.lastIndexOf(separator) + separator.length : 0
  return (
    <>
      {cut > 0 && (
        <span class="lead">
          <Text>{text.slice(0, cut)}</Text>
        </span>
      )}
      <Text>{text.slice(cut)}</Text>
    </>
  )
}

export function TestName({ test }: { test: Test }): VNode {
  return <Trail text={test.title.trim() || '(no name)'} separator=" > " />
}

export function Path({ path }: { path: string }): VNode {
  return <Trail text={path} separator="/" />
}

export function Place({ test }: { test: Test }): VNode | null {
  const place = placeOf(test)
  return place === undefined ? null : (
    <span class="place">
      <Text>{place}</Text>
    </span>
  )
}
