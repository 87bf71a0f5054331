import { resolve } from 'node:path'
import { KINDS } from '@test-overlap/core'
import { realPath } from '@test-overlap/files'
import { describeFinding, printable } from '@test-overlap/report'
import { findRunOf } from './saved-run.js'
import type { RunOfFile } from './saved-run.js'
import { OPTIONS_SCHEMA, settingsOf } from './settings.js'
import { standingFindings } from './standing.js'
import type { StandingFinding } from './standing.js'
import { SUGGESTION_MESSAGES, suggestDeleting, suggestKeeping } from './suggestions.js'
import type { Rule, RuleContext, RuleName } from './types.js'

type Looked = { found: RunOfFile; declarations: StandingFinding[][] } | null

/** The rules of one pass over a file share the work. Another pass begins with another text, or when a rule returns. */
let pass: { filename: string; text: string; kinds: Set<RuleName>; byOutputDir: Map<string, Looked> } | undefined

export function ruleFor(kind: RuleName): Rule {
  return {
    meta: {
      type: 'problem',
      docs: { description: KINDS[kind].rule.text },
      hasSuggestions: true,
      messages: { finding: '{{sentence}}', ...SUGGESTION_MESSAGES },
      schema: OPTIONS_SCHEMA,
    },
    create: (context) => ({ Program: () => reportKind(context, kind) }),
  }
}

function reportKind(context: RuleContext, kind: RuleName): void {
  const looked = lookAt(context, kind)
  if (!looked) return
  const { found, declarations } = looked
  for (const findings of declarations.filter(([strongest]) => strongest.finding.kind === kind)) {
    const [first] = findings
    const copies = findings.filter(({ finding }) => finding.kind === 'copy')
    const { start, end } = first.own.call.title
    context.report({
      messageId: 'finding',
      data: { sentence: sentenceOf(first) },
      loc: { start: { line: start.line, column: start.column }, end: { line: end.line, column: end.column } },
      suggest: [...(copies.length > 0 ? suggestDeleting(found, copies) : []), ...suggestKeeping(found, first.own)],
    })
  }
}

function lookAt(context: RuleContext, kind: RuleName): Looked {
  const { filename } = context
  const { text } = context.sourceCode as { text: string }
  if (pass?.filename !== filename || pass.text !== text || pass.kinds.has(kind))
    pass = { filename, text, kinds: new Set(), byOutputDir: new Map() }
  const { kinds, byOutputDir } = pass
  kinds.add(kind)
  const settings = settingsOf(context)
  if (!byOutputDir.has(settings.outputDir)) {
    const found = findRunOf(realPath(resolve(filename)), settings.outputDir)
    byOutputDir.set(settings.outputDir, found && { found, declarations: standingFindings(found, text, settings) })
  }
  return byOutputDir.get(settings.outputDir)!
}

function sentenceOf({ finding, own, other }: StandingFinding): string {
  const place = other && `${other.file === own.file ? 'line ' : `${other.test.file}:`}${other.call.line}`
  const sentence = describeFinding(
    finding,
    (test) => (test === finding.test ? `"${test.name}"` : `"${test.name}" (${place})`),
    (code) => `\`${code}\``,
  )
  return printable(sentence)
}
