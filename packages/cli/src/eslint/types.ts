// The few parts of ESLint's interface that the plugin uses, so that its types need no ESLint to be installed.

export interface Suggestion {
  messageId: string
  fix(): { range: [number, number]; text: string }
}

export interface Problem {
  messageId: string
  data: Record<string, string>
  loc: Record<'start' | 'end', { line: number; column: number }>
  suggest: Suggestion[]
}

export interface RuleContext {
  filename: string
  options: readonly unknown[]
  settings: Readonly<Record<string, unknown>>
  sourceCode: object
  report(problem: Problem): void
}

export interface Rule {
  meta: {
    type: 'problem'
    docs: { description: string }
    hasSuggestions: true
    messages: Record<string, string>
    schema: object[]
  }
  create(context: RuleContext): { Program(): void }
}

export type RuleName = 'copy' | 'likely-copy' | 'hollow'

export interface Plugin {
  meta: { name: string; version: string }
  rules: Record<RuleName, Rule>
  configs: { recommended: { name: string; plugins: Record<string, Plugin>; rules: Record<string, 'warn'> } }
}
