import type { VNode } from 'preact'
import { useState } from 'preact/hooks'

export function CopyButton({ text, label }: { text: string; label: string }): VNode {
  const [outcome, setOutcome] = useState<{ text: string; message: string }>()
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text)
      setOutcome({ text, message: 'Copied' })
    } catch {
      // A page served over plain HTTP, or in a sandbox, has no clipboard.
      setOutcome({ text, message: 'The browser refused: copy it by hand' })
    }
  }
  return (
    <button type="button" onClick={copy} aria-live="polite">
      {outcome?.text === text ? outcome.message : label}
    </button>
  )
}
