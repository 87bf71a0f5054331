import { printable } from '@test-overlap/report/portable'
import type { VNode } from 'preact'

/** A command of ours within a sentence. */
export function InlineCommand({ children }: { children: string }): VNode {
  return <code class="command">npx test-overlap {printable(children)}</code>
}
