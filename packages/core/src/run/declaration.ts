import type { RunTest } from './types.js'

/** Lines count from 1, and columns from 0. */
export interface DeclaredPlace {
  line: number
  column: number
}

/** The `declaration` of the tests that the call at a place declares. Stored runs hold it in this form. */
export function declarationKey(path: string, { line, column }: DeclaredPlace): string {
  return `${path}:${line}:${column}`
}

/** Where a test is declared in its file. Null when the source of the run gave no exact place. */
export function declaredPlaceOf({ declaration }: Pick<RunTest, 'declaration'>): DeclaredPlace | null {
  const [, line, column] = /:(\d+):(\d+)$/.exec(declaration ?? '') ?? []
  return line === undefined ? null : { line: Number(line), column: Number(column) }
}
