import type { Absence, PageFile } from '@test-overlap/report/portable'
import type { VNode } from 'preact'

const REASONS: Record<Absence, string> = {
  missing: "This file was not found. To see its text, run analyze from the project's root.",
  changed: 'This file has changed since the run, so its text is left out. Run the tests again.',
  outside: 'This file is outside the project, so its text is left out.',
  hidden: 'This is a hidden file for which the run has no hash, so its text is left out.',
  'too-large': 'This file is too large for the report, so its text is left out.',
  'not-text': 'This file is not UTF-8 text.',
}

/** Why a file's text is missing, or may not be what the run saw. Nothing for a file that is known to be right. */
export function TextNote({ file: { content } }: { file: PageFile }): VNode | null {
  if ('absence' in content) return <p class="note">{REASONS[content.absence]}</p>
  if (content.isChecked) return null
  return <p class="note">The run has no hash for this file. If it has changed since, the marks are out of place.</p>
}
