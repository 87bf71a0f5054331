/** Why tests of one shape are not folded, in words that follow "because". */
export const FOLD_REASONS = {
  kept: 'it is marked to be kept as it is',
  'inline-snapshot': 'it holds an inline snapshot',
  modifiers: 'its modifiers or its timeout differ from those of the others',
  context: 'it takes fixtures or the test context, which the rows of a table do not get',
  order: 'a table would move it past tests that it may share state with',
  title: 'a table would change its title',
  directive: 'a comment on it instructs a tool, and would lose its place',
  'fixed-data': 'what differs has to be written out where it stands',
  wide: 'the table would have too many columns',
  unclear: 'its columns would have no roles to be named for',
  'not-shorter': 'the table would be no shorter',
  types: 'the table would not pass the type check',
} as const

export type FoldReason = keyof typeof FOLD_REASONS
