import { mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Folder, repository } from '../../../test/support/folder'
import { lineWidthOf } from '../src/fold/index.js'
import { formatEdits } from '../src/index.js'

const BEFORE = 'f("a", 1);\n'
const AFTER = 'f("a",   2);\n'
const FORMATTED = 'f("a", 2);\n'

/** A stand-in for a formatter's command, which insists on its flag. `script` makes its output from `text`. */
function command(name: string, bin: string, flag: string, script: string): Record<string, string> {
  return {
    [`node_modules/${name}/package.json`]: JSON.stringify({ bin: { [bin]: 'cli.js' } }),
    [`node_modules/${name}/cli.js`]: `if (!/^${flag}=.*a.test.js$/.test(process.argv.slice(2).join(' '))) process.exit(2)
      const text = require('fs').readFileSync(0, 'utf8')
      process.stdout.write(${script})`,
  }
}

const TIDIES = String.raw`text.replace(/ +/g, ' ').trimEnd() + '\n'`
const biome = (script: string): Record<string, string> => ({
  'biome.json': '{}',
  ...command('@biomejs/biome', 'biome', 'format --stdin-file-path', script),
})
const oxfmt = command('oxfmt', 'oxfmt', '--stdin-filepath', TIDIES)
const PRETTIER = { '.prettierrc': '{}' }

test.each<[string, Record<string, string>, string, string?]>([
  ['Prettier formats it', PRETTIER, FORMATTED],
  ['Biome formats it', biome(TIDIES), FORMATTED],
  ['oxfmt formats it', { '.oxfmtrc.json': '{}', ...oxfmt }, FORMATTED],
  ['a dependency needs no config', { 'package.json': '{"devDependencies":{"oxfmt":"1"}}', ...oxfmt }, FORMATTED],
  ['a formatter that only came with another package is not used', oxfmt, AFTER],
  ['Prettier formats what Biome ignores', { ...biome('text'), ...PRETTIER }, FORMATTED],
  ['Prettier formats it where Biome cannot run', { 'biome.json': '{}', ...PRETTIER }, FORMATTED],
  ['an ignored file is left as it is', { ...PRETTIER, '.prettierignore': 'test' }, AFTER],
  ['so is one that was not formatted before', { '.prettierrc': '{ "semi": false }' }, AFTER],
  ['a missing formatter is named', { '.oxfmtrc.json': '{}' }, AFTER, 'oxfmt could not be run: it is not installed'],
  ['so is one that fails', biome('missing'), AFTER, 'Biome could not be run: ReferenceError: missing is not defined'],
  [
    'a formatter may not change a value',
    biome(`(${TIDIES}).replace('"a", 2', '"\\uFFFD", 2')`),
    AFTER,
    'Biome would have changed a value',
  ],
])('%s', async (_, files, after, why) => {
  const folder = new Folder({ '.git/HEAD': '', 'test/a.test.js': BEFORE, ...files })
  mkdirSync(folder.path('node_modules'), { recursive: true })
  symlinkSync(realpathSync(join(repository, 'node_modules/prettier')), folder.path('node_modules/prettier'), 'junction')
  const edit = { path: 'test/a.test.js', before: BEFORE, after: AFTER }
  expect(await formatEdits([edit], folder.dir)).toEqual({
    edits: [{ ...edit, after }],
    unformatted: why ? [{ path: edit.path, why }] : [],
  })
})

test.each<[Record<string, string>, number | undefined]>([
  [{}, undefined],
  [PRETTIER, 80],
  [{ '.oxfmtrc.json': '{}' }, 100],
  [{ 'prettier.config.js': 'export default { printWidth: 110 }' }, 110],
  [{ 'biome.json': '{ "formatter": { "lineWidth": 90 } }' }, 90],
  [{ ...PRETTIER, '.editorconfig': '[*]\nmax_line_length = 72' }, 72],
])('the width of a line under %j is %s', (files, width) => {
  expect(lineWidthOf(new Folder({ '.git/HEAD': '', ...files }).path('test/a.test.js'))).toBe(width)
})
