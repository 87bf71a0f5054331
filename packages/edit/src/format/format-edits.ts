import { join } from 'node:path'
import { messageOf } from '@test-overlap/core'
import { parseSource, walk } from '@test-overlap/syntax'
import type { FileEdit } from '../file-edit.js'
import { formattersOf } from './formatters.js'

export interface FormattedEdits {
  edits: FileEdit[]
  /** The files that may no longer pass their formatter. `why` is in words that follow "because". */
  unformatted: { path: string; why: string }[]
}

const BOM = '\uFEFF'

/** Has each edited test file formatted by the formatter that owns it. */
export async function formatEdits(edits: readonly FileEdit[], root: string): Promise<FormattedEdits> {
  const result: FormattedEdits = { edits: [], unformatted: [] }
  for (const edit of edits) {
    const { path, before, after, owner } = edit
    if (after === null || owner !== undefined) {
      result.edits.push(edit)
      continue
    }
    const mark = before.startsWith(BOM) ? BOM : ''
    const { text, why } = await formatted(join(root, path), before.slice(mark.length), after.slice(mark.length))
    result.edits.push({ ...edit, after: mark + text })
    if (why) result.unformatted.push({ path, why })
  }
  return result
}

/** A formatter that would change the file as it is today is not used, since its changes are no part of the edit. */
async function formatted(file: string, before: string, after: string): Promise<{ text: string; why?: string }> {
  let why: string | undefined
  for (const { label, format } of formattersOf(file)) {
    try {
      // Any formatter takes these lines off again, unless it ignores the file.
      if ((await format(`${before}\n\n`)) !== before) continue
      const text = await format(after)
      if (valuesIn(text, file) === valuesIn(after, file)) return { text }
      return { text: after, why: `${label} would have changed a value` }
    } catch (error) {
      why ??= `${label} could not be run: ${messageOf(error).split(/\r?\n/)[0].replace(/\.$/, '')}`
    }
  }
  return { text: after, why }
}

/** A formatter is free to sort imports, to quote keys and to wrap JSX, so those are left out. */
function valuesIn(text: string, file: string): string | null {
  const program = parseSource(text, file)?.program
  if (!program) return null
  const values: unknown[] = []
  walk(program, false, (node, parent, isLeftOut) => {
    const isKey = 'key' in parent && parent.key === node
    const isSpace = parent.type === 'JSXExpressionContainer' && node.type === 'StringLiteral' && node.value === ' '
    if (isLeftOut || isKey || isSpace || node.type === 'ImportDeclaration') return true
    if (node.type === 'StringLiteral' || node.type === 'NumericLiteral') values.push(node.value)
    if (node.type === 'RegExpLiteral') values.push(node.pattern)
    if (node.type === 'TemplateElement') values.push(node.value.cooked)
    return false
  })
  return JSON.stringify(values)
}
