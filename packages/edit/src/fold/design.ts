import type { Comment } from '@babel/types'
import type { SuiteTree } from '@test-overlap/syntax'
import { columnsOf } from './columns.js'
import { isRemarkedOn, rowCommentsOf } from './comments.js'
import { mayBeChanged } from './fresh.js'
import { isImmutable } from './member.js'
import type { Member } from './member.js'
import { nameColumns } from './names.js'
import type { NamedColumn } from './names.js'
import type { ParameterLookup } from './parameters.js'
import type { FoldReason } from './reasons.js'

/** All that is decided about a table before it is written. */
export interface Design {
  members: readonly Member[]
  columns: NamedColumn[]
  /** For each row, those that stand above it. */
  comments: Comment[][]
}

/** `outerNames` are those that are declared around the tests, and that a column must not hide. */
export function designOf(
  members: readonly Member[],
  file: SuiteTree,
  parametersOf: ParameterLookup,
  outerNames: ReadonlySet<string>,
): Design | FoldReason {
  const found = columnsOf(members, file)
  if (typeof found === 'string') return found
  const comments = rowCommentsOf(members, found, file)
  if (typeof comments === 'string') return comments
  const named = nameColumns(found, members[0], file, parametersOf, outerNames)
  if (!named) return 'unclear'
  if (named.some(({ replaces }) => replaces && isRemarkedOn(replaces, members[0], comments[0]))) return 'comments'
  const columns = withoutEchoes(named, file)
  return columns.some((column) => mayBeChanged(column, file)) ? 'shared-data' : { members, columns, comments }
}

/** `silent` and `expectedSilent` are one column where every row has the same value for both: that is no chance. */
function withoutEchoes(columns: readonly NamedColumn[], file: SuiteTree): NamedColumn[] {
  const echoes = (echo: NamedColumn, { name, places }: NamedColumn): boolean =>
    echo.isExpected &&
    echo.name.toLowerCase() === `expected${name.toLowerCase()}` &&
    places.every(([cell], row) => isImmutable(cell, file) && file.textOf(cell) === file.textOf(echo.places[row][0]))
  return columns
    .filter((column) => !columns.some((source) => echoes(column, source)))
    .map((column) => {
      const echo = columns.find((other) => echoes(other, column))
      return echo ? { ...column, places: column.places.map((row, at) => [...row, ...echo.places[at]]) } : column
    })
}
