import fc from 'fast-check'

/** Small programs of `emit`, `return`, `if` and `for`, whose behaviour and coverage can be worked out for any input. */
const value = fc.nat(3)
const { body } = fc.letrec((tie) => ({
  statement: fc.oneof(
    { maxDepth: 3 },
    { weight: 4, arbitrary: fc.record({ emit: value, isLong: fc.boolean() }) },
    { weight: 1, arbitrary: fc.record({ loops: fc.constant(true), yes: tie('body') }) },
    { weight: 1, arbitrary: fc.record({ returns: value }) },
    { weight: 4, arbitrary: fc.record({ bit: value, yes: tie('body'), no: fc.option(tie('body'), { freq: 2 }) }) },
  ),
  body: fc.array(tie('statement'), { minLength: 1, maxLength: 3 }),
}))

const EDITS = {
  insert: (list, at, fresh) => list.splice(at, 0, ...fresh),
  append: (list, _at, fresh) => list.push(...fresh),
  replace: (list, at, fresh) => list.splice(at, 1, ...fresh),
  remove: (list, at) => list.length > 1 && list.splice(at, 1),
  wrap: (list, at) => list.push({ bit: at, yes: list.splice(at), no: null }),
  unwrap: (list, at) => list[at].yes && list.splice(at, 1, ...list[at].yes),
  hoist: (list, at) => list[at].yes?.length > 1 && list.splice(at + 1, 0, list[at].yes.pop()),
  sink: (list, at) => list[at].yes && list[at].yes.push(...list.splice(at + 1, 1)),
  retune: (list, at) => ['emit', 'returns', 'bit'].map((key) => key in list[at] && (list[at][key] ^= 1)),
  otherwise: (list, at, fresh) => 'bit' in list[at] && (list[at].no = list[at].no ? null : fresh),
}
const listsIn = (list) => [list, ...list.flatMap(({ yes, no }) => [yes, no].filter(Boolean).flatMap(listsIn))]
const copy = (program) => JSON.parse(JSON.stringify(program))
const edit = fc.record({ kind: fc.constantFrom(...Object.keys(EDITS)), where: fc.nat(), at: fc.nat(), fresh: body })

export const changes = fc.tuple(body, fc.array(edit, { minLength: 1, maxLength: 2 })).map(([program, edits]) => {
  const edited = copy(program)
  for (const { kind, where, at, fresh } of edits) {
    const lists = listsIn(edited)
    const list = lists[where % lists.length]
    EDITS[kind](list, at % list.length, copy(fresh))
  }
  return { old: copy(program), new: edited }
})

const braces = {
  for: 'for (; turn(); ) {',
  if: (bit) => `if (has(x, ${bit})) {`,
  else: '} else {',
  end: ['}'],
  stop: ';',
}
export const LANGUAGES = {
  'a.js': { ...braces, head: 'export function f(x) {' },
  'a.cc': { ...braces, head: 'int f(int x) {' },
  'a.py': {
    head: 'def f(x):',
    for: 'for _ in turns():',
    if: (bit) => `if has(x, ${bit}):`,
    else: 'else:',
    end: [],
    stop: '',
  },
}

/** Gives the text, and marks each statement with its line. */
export function print(program, language) {
  const lines = [language.head]
  const printList = (list, indent) => {
    const add = (...texts) => lines.push(...texts.map((text) => indent + text))
    for (const statement of list) {
      statement.line = lines.length + 1
      if ('returns' in statement) add(`return ${statement.returns}${language.stop}`)
      else if (statement.isLong) add('emit(', `  ${statement.emit}`, `)${language.stop}`)
      else if ('emit' in statement) add(`emit(${statement.emit})${language.stop}`)
      if (!statement.yes) continue
      add(statement.loops ? language.for : language.if(statement.bit))
      printList(statement.yes, `${indent}  `)
      if (statement.no) {
        add(language.else)
        printList(statement.no, `${indent}  `)
      }
      add(...language.end)
    }
  }
  printList(program, '  ')
  return `${[...lines, ...language.end].join('\n')}\n`
}

export function execute(program, input) {
  const [output, lines] = [[], []]
  const returnsFrom = (list) =>
    list.some((statement) => {
      lines.push(statement.line)
      if (statement.loops) return [0, 1].some(() => returnsFrom(statement.yes) || void (input ^= 15))
      if (statement.yes) return returnsFrom(((input >> statement.bit) & 1 ? statement.yes : statement.no) ?? [])
      output.push(statement.emit ?? `returns ${statement.returns}`)
      return 'returns' in statement
    })
  returnsFrom(program)
  return { output: output.join(), lines }
}

export const executableLines = (program) => listsIn(program).flatMap((list) => list.map(({ line }) => line))
