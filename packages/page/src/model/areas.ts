import type { Coverage } from './coverage.js'
import type { Test } from './tests.js'

/** A division of the tests into parts that a person knows by name. */
export interface Areas {
  /** What one of them is, such as "test file". */
  unit: string
  of(test: Test): string
}

const ELSEWHERE = '(none)'

/** Test files where there are several. An imported run may have only names to go by, or only coverage. */
export function areasOf(tests: readonly Test[], coverage: Coverage): Areas {
  const choices: Areas[] = [
    { unit: 'test file', of: ({ file }) => file?.path ?? ELSEWHERE },
    {
      unit: 'suite',
      of: ({ title }) => /^(.+?)(?: > |::)|^([^\s[(]+)[.#]/.exec(title)?.findLast(Boolean) ?? ELSEWHERE,
    },
  ]
  const divides = ({ of }: Areas): boolean => {
    const { size } = new Set(tests.map(of))
    return size > 1 && size < tests.length
  }
  return choices.find(divides) ?? { unit: 'source file', of: (test) => coverage.mainFileOf(test)?.path ?? ELSEWHERE }
}
