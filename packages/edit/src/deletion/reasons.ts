/** Why a test is left in, worded to follow "because". */
export const LEFT_REASONS = {
  'not-utf8': 'its file is not UTF-8',
  unparsed: 'its file could not be parsed',
  'no-place': 'its place in the file is not known',
  'other-rows': 'other tests of the same declaration stay',
  'in-helper': 'a helper function declares it',
  'not-a-statement': 'it is not a statement of its own',
  'last-in-suite': 'it is the last test of a suite or file that holds other code',
  'switches-tool': 'a comment in it switches a tool on or off for the tests that follow',
  'mocks-module': 'it mocks a module for the whole file',
  varies: 'its declaration depends on a variable or on the platform',
  'checks-types': 'a helper that it calls asserts on types',
  'breaks-syntax': 'its file would not parse without it',
  'shared-snapshots': 'its snapshots cannot be told from those of another test',
  'outside-git': 'its file would be deleted, and holds work that is not in git',
} as const

export type LeftReason = keyof typeof LEFT_REASONS
