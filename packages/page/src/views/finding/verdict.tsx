import { count } from '@test-overlap/core'
import type { VNode } from 'preact'
import { sourceHref } from '../../links.js'
import type { Telling, Verdict } from '../../model/verdict.js'
import { Side } from '../../parts/badges.js'
import { printableCode } from '../../parts/code.js'
import { ShortPaged } from '../../parts/pager.js'
import { Text } from '../../parts/text.js'
import { useRemembered } from '../../visits.js'

export function VerdictBox({ verdict: { strength, label, explanation, telling } }: { verdict: Verdict }): VNode {
  const [isOpen, setOpen] = useRemembered('other mutants', false)
  // What B alone catches is what would be lost with it.
  const all = [1, 0].flatMap((side) => telling[side].map((each) => ({ ...each, side })))
  const shown = all.slice(0, strength === 'against' ? 1 : 0)
  const rest = all.slice(shown.length)
  return (
    <section class={`verdict ${strength}`} aria-label="Verdict">
      <p>
        <strong>{label}.</strong> <Text>{explanation}</Text>
      </p>
      {shown.map((each) => (
        <Mutant key={each.mutant} {...each} />
      ))}
      {rest.length > 0 && (
        <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>{count(rest.length, shown.length > 0 ? 'other mutant' : 'mutant')} that only one catches</summary>
          <ShortPaged items={rest} name="mutants" size={5}>
            {(page) => page.map((each) => <Mutant key={each.mutant} {...each} />)}
          </ShortPaged>
        </details>
      )}
    </section>
  )
}

function Mutant({ mutant, hangs, side }: Telling & { side: number }): VNode {
  const { file, line, original, replacement } = mutant
  return (
    <div class="mutant">
      <p>
        Only <Side side={side} /> {hangs ? 'hangs' : 'fails'} on this change at{' '}
        <a href={sourceHref(file, line)}>
          <Text>{`${file}:${line}`}</Text>
        </a>
      </p>
      <del>{printableCode(original)}</del>
      <ins>{printableCode(replacement)}</ins>
    </div>
  )
}

export function reasonToKeep({ telling: [, [first]] }: Verdict): string | undefined {
  if (!first) return undefined
  const { file, original, replacement } = first.mutant
  const change = `${original} becoming ${replacement}`
  return change.length <= 70 && !change.includes('\n') ? `catches ${change}` : `catches a fault in ${file}`
}
