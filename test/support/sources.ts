/** `left()` runs line 2, `right()` line 5, and `pick()` line 8 and then 9 or 11. */
export const SIDES = `export function left() {
  return 'left'
}
export function right() {
  return 'right'
}
export function pick(isLeft) {
  if (isLeft) {
    return 'left'
  }
  return 'right'
}
`

export const SIDES_COMMONJS = `${SIDES.replaceAll('export ', '')}module.exports = { left, right, pick }\n`

/** A test file of one-line tests, given as `{ title: body }`. */
export function testFile(head, tests) {
  const declarations = Object.entries(tests).map(
    ([title, body]) => `test(${JSON.stringify(title)}, async () => { ${body} })`,
  )
  return `${head}\n${declarations.join('\n')}\n`
}
