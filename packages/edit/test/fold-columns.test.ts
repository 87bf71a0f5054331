import { describe, expect, test } from 'vitest'
import { folded, planOf, three } from './planned.js'

const settings = {
  parametersOf: (name: string) =>
    ({ parse: ['argv'], match: ['params'], diff: ['a', 'b'], option: ['flags', 'defaultOrFn'] })[name],
}

/** The rows, the parameters and the body of the table for three tests, or else why there is none. */
function tableOf(body: (n: number) => string): { rows: string[]; names: string; body: string } | string {
  const text = three((n) => `${body(n)}\n  finish()`)
  const [left] = planOf(text, { settings }).left
  if (left) return left.reason
  const parts = /^test.each\(\[\n([^]*)\n\]\)\('%s', \(_name, (.*)\) => \{\n {2}([^]*)\n {2}finish/
  const [, rows, names, rest] = parts.exec(folded(text, { settings }))!
  return { rows: rows.split('\n').map((row) => row.trim().replace(/^\['[abc]', (.*)\],$/, '$1')), names, body: rest }
}

const oneOf = (n: number, ...choices: string[]): string => choices[n - 1]

describe('a column is named', () => {
  test.each<[string, string, (n: number) => string]>([
    ['amount', 'for its constant', (n) => `const amount = ${n}\n  pay(amount)`],
    ['retries', 'for its key', (n) => `send({ retries: ${n}, log: true })`],
    ['minPages, maxPages', 'for two keys', (n) => `find({ min: { pages: ${n} }, max: { pages: ${n}0 } })`],
    ['a, b', 'for short parameters, where there are two', (n) => `diff(${n}, ${n}0)`],
    ['input, expected', 'plainly, where there is one of each', (n) => `expect(twice(${n})).toBe(${n}0)`],
    ['input', 'not for the list that it is an item of', (n) => `parse(['node', '${n}'])`],
    ['tag', 'for one of its list', (n) => `f({ tags: ['new', '${n}'] })`],
    ['unexpected', 'for a check that is negated', (n) => `expect(list()).not.toContain(${n})`],
    ['expectedId', 'for the property that is checked', (n) => `expect(last().id).toBe(${n})`],
    ['expectedLength', 'for its matcher', (n) => `expect(list()).toHaveLength(${n})`],
    ['expectedW, expectedH', 'for what is checked', (n) => `expect(o.w).toBe(${n})\n  expect(o.h).toBe(${n}0)`],
    ['version', 'for what a mock gets', (n) => `vi.mocked(getVersion).mockReturnValue(${n})`],
    ['count, expected', 'twice, where numbers may be equal by chance', (n) => `expect(f({ count: ${n} })).toBe(${n})`],
    ['silent', 'once, where a flag comes back by name', (n) => `expect(f({ silent: ${n > 1} }).silent).toBe(${n > 1})`],
    ['input', 'not for a constant that is read too early', (n) => `fails(() => size)\n  const size = ${n}`],
    ['text', 'once, where text is passed on', (n) => `expect(f({ text: '${n}' })).toBe('${n}')`],
  ])('%s, %s', (names, _, body) => {
    expect(tableOf(body)).toMatchObject({ names })
  })

  test.each<[string, (n: number) => string]>([
    ['a bound in a callback', (n) => `books.every((book) => book.pages > ${n})`],
    ['what a mock gives back', (n) => `exists.mockReturnValue(${n})`],
    ['two arguments with no names', (n) => `f(${n}, ${n}0)`],
    ['one role in two calls', (n) => `match(${n})\n  match(${n}0)`],
    ['two roles', (n) => `f({ width: ${n}, height: ${n} })`],
    ['two results with no names', (n) => `expect(f()).toBe(${n})\n  expect(g()).toBe(${n}0)`],
    ['two pieces of a template', (n) => `f(\`a${n}\${b}c${n}\`)`],
    ['a parameter that is overloaded', (n) => `option('-p', ${n})`],
    ['the middle of a template', (n) => `f(\`\${a}x${n}\${b}\`)`],
    ['an argument of the platform, whose namesake the project has', (n) => `JSON.parse('${n}')`],
  ])('for nothing, and there is no table, for %s', (_, body) => {
    expect(tableOf(body)).toBe('unclear')
  })
})

test('values that say nothing by themselves get their names in each row', () => {
  expect(tableOf((n) => `expect(f({ size: ${n}, strict: ${n > 1} })).toBe(${n}0)`)).toMatchObject({
    names: '{ size, strict, expected }',
    rows: expect.arrayContaining(['{ size: 1, strict: false, expected: 10 }']),
  })
})

describe('data that the code may change', () => {
  const list = (n: number): string => `[${oneOf(n, '3, 1', '2', '5, 4, 6')}]`
  const options = (n: number): string => `{ k${n}: 1 }`

  test.each<[string, (n: number) => string, string]>([
    ['a constant that is spread already', (n) => `const items = ${list(n)}\n  tidy(...items)`, 'tidy(...items)'],
    ['objects in a list', (n) => `buy([{ price: ${n}0, count: ${n} }])`, 'buy([{ price, count }])'],
    [
      'objects in a list that take every column',
      (n) => `expect(buy([{ price: ${n}0, count: ${n} }, { tax: ${n}1 }])).toBe(${n}00)`,
      'expect(buy([{ price, count }, { tax }])).toBe(expected)',
    ],
  ])('is made anew for each try: %s', (_, body, expected) => {
    expect(tableOf(body)).toMatchObject({ body: expected })
  })

  test('is not what is only serialised', () => {
    expect(tableOf((n) => `f(JSON.stringify({ ids: ${list(n)} }, null, 2))`)).toMatchObject({
      body: 'f(JSON.stringify({ ids }, null, 2))',
    })
  })

  test('is not what a matcher is given', () => {
    expect(tableOf((n) => `expect(all()).toEqual(${list(n)})`)).toMatchObject({
      body: 'expect(all()).toEqual(expected)',
    })
  })

  test.each<[string, (n: number) => string]>([
    ['is a list', (n) => `tidy(${list(n)})`],
    ['is an object', (n) => `open(${options(n)})`],
    ['is a constant', (n) => `const items = ${list(n)}\n  tidy({ items })`],
    ['goes to a replacer', (n) => `JSON.stringify({ ids: ${list(n)} }, f)`],
    ['goes to a call in a check', (n) => `expect(a).toEqual(tidy(${list(n)}))`],
    ['is nested', (n) => `open({ k${n}: [] })`],
    ['is an object in only some rows', (n) => `open(${oneOf(n, '{}', 'null', '[]')})`],
    ['has a prototype of its own', (n) => `open({ __proto__: null, k${n}: 1 })`],
    ['is a pattern with a position', (n) => `find(/${n}/g)`],
    ['is used twice', (n) => `const items = ${list(n)}\n  expect(tidy(items)).toBe(items)`],
    ['is one object for every turn of a loop', (n) => `const items = ${list(n)}\n  for (;;) tidy(items)`],
  ])('stays in its test where it %s', (_, body) => {
    expect(tableOf(body)).toBe('shared-data')
  })
})

describe('a literal keeps its spelling', () => {
  test.each<[string, (n: number) => string, string[]]>([
    ['in a string', (n) => `f('${oneOf(n, '\\u200b', '\\x41', 'é')}')`, ["'\\u200b'", "'\\x41'", "'é'"]],
    ['in a number', (n) => `f(${oneOf(n, '0xff', '1_000', '1e3')})`, ['0xff', '1_000', '1e3']],
    [
      'in a template',
      (n) => `f(\`${oneOf(n, '\\u200b', '\\`\\${', `\\\\'"`)}\${code}\`)`,
      ["'\\u200b'", "'`${'", `'\\\\\\'"'`],
    ],
    [
      'or is escaped, in the text of JSX',
      (n) => `f(<p>\n    ${oneOf(n, '&nbsp;a', 'b &amp; é', '&#x1F600;')}\n  </p>)`,
      ["'\\u00a0a'", "'b & é'", "'\\u{1f600}'"],
    ],
    [
      'or is escaped, in an attribute',
      (n) => `f(<p title="${oneOf(n, 'a&shy;', 'b\\n', "c'")}" />)`,
      ["'a\\u00ad'", "'b\\\\n'", `"c'"`],
    ],
  ])('%s', (_, body, rows) => {
    expect(tableOf(body)).toMatchObject({ rows })
  })
})

describe('comments', () => {
  test('stay in the body where every test has the same', () => {
    expect(tableOf((n) => `// Act\n  f(${n})`)).toEqual({
      rows: ['1', '2', '3'],
      names: 'input',
      body: '// Act\n  f(input)',
    })
  })

  test('go with their row where they are about its case, whatever their words', () => {
    expect(tableOf((n) => `${n === 1 ? '// two arguments, no toMatchInlineSnapshot\n  ' : ''}f(${n})`)).toMatchObject({
      rows: ['// two arguments, no toMatchInlineSnapshot', '1', '2', '3'],
      body: 'f(input)',
    })
  })

  test('take their braces out of JSX', () => {
    expect(tableOf((n) => `f(<p id={${n}}>\n    {/* case ${n} */}\n  </p>)`)).toMatchObject({
      rows: ['/* case 1 */', '1', '/* case 2 */', '2', '/* case 3 */', '3'],
      body: 'f(<p id={id}>\n  </p>)',
    })
  })

  test.each<[string, (n: number) => string]>([
    ['a label in one test', (n) => `${n === 2 ? '// Act\n  ' : ''}f(${n})`],
    ['a step that each test tells in its own words', (n) => `// Act on ${n}\n  f(${n})\n  // Assert\n  g()`],
    ['a remark on another step', (n) => `f(${n})\n  // Should not fail ${n} times\n  g()`],
    ['a remark on a constant that would go', (n) => `// The usual size\n  const size = ${n}\n  f(size)`],
  ])('never land between rows as %s', (_, body) => {
    expect(tableOf(body)).toBe('comments')
  })
})
