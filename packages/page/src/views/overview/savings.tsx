import { count } from '@test-overlap/core'
import type { VNode } from 'preact'
import { ELEMENTS, formatNumber, formatTime } from '../../format.js'
import { useModel } from '../../model/index.js'
import { totalMs } from '../../model/tests.js'
import { hrefTo } from '../../route.js'

export function Savings(): VNode {
  const { data, tests } = useModel()
  const { removable, setAside, kept } = data.summary
  const savedMs = totalMs(tests.filter((test) => test.isRemovable))
  const shares = [
    { key: 'removable', label: 'could go', amount: removable },
    { key: 'needed', label: 'needed', amount: tests.length - removable - setAside - kept },
    { key: 'kept', label: 'kept', amount: kept },
    { key: 'set-aside', label: 'set aside', amount: setAside },
  ].filter(({ amount }) => amount > 0)
  const all = count(tests.length, 'test')
  return (
    <section class="savings">
      <h1>
        {setAside + kept === tests.length
          ? 'No test could be compared'
          : `${removable > 0 ? formatNumber(removable) : 'None'} of ${all} could go with no ${ELEMENTS[data.level].any} lost`}
      </h1>
      {savedMs > 0 && (
        <p class="faint">
          Together they take {formatTime(savedMs)} of the {formatTime(totalMs(tests))} spent in tests.
        </p>
      )}
      <div class="bar" aria-hidden="true">
        {shares.map(({ key, amount }) => (
          <span key={key} class={`share-${key}`} style={{ flexGrow: amount }} />
        ))}
      </div>
      <p class="legend">
        {shares.map(({ key, label, amount }) => (
          <a key={key} href={hrefTo('tests', [], { only: key })}>
            <span class={`swatch share-${key}`} />
            {formatNumber(amount)} {label}
          </a>
        ))}
      </p>
    </section>
  )
}
