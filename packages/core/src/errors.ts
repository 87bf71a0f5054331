/** A fault that the user can fix. It is printed as its message and hint, with no stack trace, and exits 2. */
export class OverlapError extends Error {
  override name = 'OverlapError'
  /** The next step to take. */
  readonly hint: string

  constructor(message: string, options: ErrorOptions & { hint: string }) {
    super(message, options)
    this.hint = options.hint
  }
}

/** Errors from another realm, such as a test sandbox, fail `instanceof Error`. */
export function messageOf(error: unknown): string {
  return String((error as { message?: unknown } | null | undefined)?.message ?? error)
}
