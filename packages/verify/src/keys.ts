import { hashOf } from '@test-overlap/files'

/** The short name under which a journal knows a test. */
export const keyOf = (title: string): string => hashOf(title).slice(0, 12)
