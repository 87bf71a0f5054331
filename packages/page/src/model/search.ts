/** A place as reports print it: `file:line`, perhaps with a column, or with the mark that a command adds. */
const PLACE = /^(?:\.\/)?(.+?):(\d+)(?::\d+)?(?:@\w+)?$/

/** The lines of a file that something takes up. */
export interface Extent {
  path: string
  first: number
  last: number
}

export interface Search {
  /** Every word must be in the text, in any order and any case, or be a `file:line` within one of the extents. */
  matches(text: string, extents: readonly Extent[]): boolean
  /** The line of the first `file:line`. */
  line: number | undefined
}

export function searchFor(words = ''): Search {
  const terms = words.toLowerCase().split(/\s+/).filter(Boolean).map(termOf)
  return {
    matches: (text, extents) => {
      const lowered = terms.length > 0 ? text.toLowerCase() : ''
      return terms.every(({ word, place }) => lowered.includes(word) || (place && extents.some(holding(place))))
    },
    line: terms.find(({ place }) => place)?.place!.line,
  }
}

interface Place {
  file: string
  line: number
}

function termOf(word: string): { word: string; place: Place | undefined } {
  const [, file, line] = PLACE.exec(word.replaceAll('\\', '/')) ?? []
  return { word, place: file === undefined ? undefined : { file, line: Number(line) } }
}

/** The reader may give only the end of a path, or all of it from above the project's root. */
function holding({ file, line }: Place): (extent: Extent) => boolean {
  return ({ path, first, last }) =>
    first <= line && line <= last && (path.toLowerCase().endsWith(file) || file.endsWith(`/${path.toLowerCase()}`))
}
