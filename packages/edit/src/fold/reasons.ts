/** Why a variant is not folded, in words that follow "because". */
export const FOLD_REASONS = {
  alone: 'no other test of its suite differs from it in nothing but data',
  'not-plain': 'it is a row of a table already, or is not written out as a plain test',
  kept: 'it is marked to be kept as it is',
  'inline-snapshot': 'it holds an inline snapshot',
  modifiers: 'its modifiers or its timeout differ from those of the others',
  context: 'it takes fixtures, `this` or the test context, which the rows of a table do not get',
  generator: 'it is a generator, which Jest does not run as a row',
  order: 'a table would move it past tests that it may share state with',
  title: 'a table would change its title',
  'local-names': 'its variables or functions have other names than those of the others',
  directive: 'a comment on it instructs a tool, and would lose its place',
  comments: 'its comments are about its steps, and differ from those of the others',
  'fixed-data': 'what differs has to be written out where it stands',
  'shared-data': 'the code may change its data, which a table would make only once',
  bulky: 'its data is too long to read in a row',
  wide: 'the table would have too many columns',
  unclear: 'its columns would have no good names (a named constant for each value would give them one)',
  'not-shorter': 'the table would be hardly shorter',
  types: 'the table would not pass the type check',
} as const

export type FoldReason = keyof typeof FOLD_REASONS
