import { shellLine } from '@test-overlap/report/portable'
import { expect, test } from 'vitest'
import { parseDiff } from '../src/diff/parse'

const HUNK = '@@ -1,2 +1,2 @@\n a\n-b\n+c\n'
const GIT = `diff --git a/x.js b/x.js\nindex 1..2 100644\n--- a/x.js\n+++ b/x.js\n${HUNK}`
const read = (text) => parseDiff(text, 'my.diff').map(({ path, hunks }) => [path.old, path.new, hunks?.length ?? null])

test.for([
  ['git', GIT],
  ['CRLF and a byte-order mark', `\uFEFF${GIT.replaceAll('\n', '\r\n')}`],
  ['colour', GIT.replace(/^.+$/gm, '\x1b[1m$&\x1b[m')],
  ['no prefix', GIT.replace(/ [ab]\//g, ' ')],
  ['mnemonic prefixes', GIT.replaceAll(' a/', ' i/').replaceAll(' b/', ' w/')],
  ['a mail', `From ${'a'.repeat(40)} Mon\nSubject: x\n\n---\n x.js | 2 +-\n\n${GIT}-- \n2.39.5\n\n`],
  ['two folders', `diff -ru old/x.js new/x.js\n--- old/x.js\t2026-01-01\n+++ new/x.js\t2026-01-02\n${HUNK}`],
  ['a backup', `--- x.js.orig\n+++ x.js\n${HUNK}`],
])('one change is read from %s', ([, text]) => {
  expect(parseDiff(text, 'my.diff')).toMatchObject([
    { path: { old: 'x.js', new: 'x.js' }, hunks: [{ oldStart: 1, lines: [' a', '-b', '+c'] }] },
  ])
})

test('files with no hunks are all there', () => {
  const text = String.raw`diff --git "a/\303\251 \"q\".png" "b/\303\251 \"q\".png"
index 1..2 100644
Binary files "a/\303\251 \"q\".png" and "b/\303\251 \"q\".png" differ
diff --git a/a b.js b/c.js
similarity index 100%
rename from a b.js
rename to c.js
diff --git a/run b/it.sh b/run b/it.sh
old mode 100644
new mode 100755
diff --git a/empty.js b/empty.js
new file mode 100644
index 0000000..e69de29
Binary files old/b.bin and new/b.bin differ
Only in new: d.js
`
  expect(read(text.replace('e69de29\n', `e69de29\n${GIT}`))).toEqual([
    ['é "q".png', 'é "q".png', null],
    ['a b.js', 'c.js', 0],
    ['run b/it.sh', 'run b/it.sh', 0],
    [null, 'empty.js', null],
    ['x.js', 'x.js', 1],
    ['b.bin', 'b.bin', null],
    ['new/d.js', 'new/d.js', null],
  ])
})

test('a submodule counts as changed, wherever its line stands', () => {
  const text = `Submodule lib 0551450..54ad3e3:\n  > Fix\n${GIT}Submodule my lib 0000000...54ad3e3 (new submodule)
Submodule old 54ad3e3..0551450 (rewind):\n  < Fix\nSubmodule dirty contains modified content\n`
  expect(read(text).map(([, path, hunks]) => [path, hunks])).toEqual([
    ['lib', null],
    ['x.js', 1],
    ['my lib', null],
    ['old', null],
    ['dirty', null],
  ])
})

test.for([
  [GIT + GIT.replace('+c\n', ''), /my.diff: it is damaged or cut short .*line 13/],
  [GIT.split('@@')[0], /x.js has no whole hunk/],
  [HUNK, /a hunk names no file/],
  ['2c2\n< b\n---\n> c\n', /not a unified diff/],
  ['diff --cc x.js\n', /combined diff of a merge/],
])('a faulty diff is refused: %#', ([text, message]) => {
  expect(() => parseDiff(text, 'my.diff')).toThrow(message)
})

test('PowerShell gets its own quoting', () => {
  expect(shellLine(['-t', 'src/a.ts', '-Dtest=a.B', "it's $x"], 'win32')).toBe("-t src/a.ts '-Dtest=a.B' 'it''s $x'")
})
