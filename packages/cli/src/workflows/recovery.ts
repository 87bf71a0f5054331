import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Restoration } from '@test-overlap/edit'
import { foldersFrom } from '@test-overlap/files'
import { DEFAULT_OUTPUT_DIR, shownPath } from '@test-overlap/pipeline'
import { printable } from '@test-overlap/report'

/** It does not follow `outputDir`, so that the next command finds it whatever its flags. */
export function journalDir(folder = resolve('.')): string {
  return join(folder, DEFAULT_OUTPUT_DIR, 'edit')
}

/** Undoes the edit of a command that was killed before it could check it. */
export async function recoverFromUnfinishedEdit(): Promise<void> {
  for (const folder of foldersFrom(resolve('.')).map(journalDir).filter(existsSync)) {
    const restorations = (await import('@test-overlap/edit')).restoreUnfinishedEdit(folder)
    if (restorations.length > 0) process.stderr.write('test-overlap: an earlier edit was cut short, so it is undone.\n')
    tellOfRestorations(restorations)
  }
}

export function tellOfRestorations(restorations: readonly Restoration[]): void {
  for (const { file, outcome, original } of restorations) {
    const message = {
      restored: `Restored ${shownPath(file)}.`,
      merged: `${shownPath(file)} was saved after the edit. It has that change, and its tests back.`,
      changed: `${shownPath(file)} was saved after the edit, and is left as saved. The original is ${shownPath(original)}.`,
    }[outcome]
    process.stderr.write(`${printable(message)}\n`)
  }
}
