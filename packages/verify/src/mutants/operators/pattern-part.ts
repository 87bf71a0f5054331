import type { Operator } from '../operator.js'

const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?(?:[:=!]|<[=!]|<\w+>))?|./gs
const CLASS_MEMBER = /(?:\\(?:x\w\w|u\w{4}|[pPu]\{.*?\}|.)|.)(?:-(?:\\(?:x\w\w|u\w{4}|u\{.*?\}|.)|.))?/gs

/** A regular expression loses one flag, one alternative, one member of a class or one end of a range. */
export const patternPart: Operator = {
  name: 'PatternPart',
  replacementsOf({ node }) {
    if (node.type !== 'RegExpLiteral') return []
    const { pattern, flags } = node
    const tokens = pattern.match(TOKEN) ?? []
    return [
      ...[...flags].filter((flag) => 'gims'.includes(flag)).map((flag) => [pattern, flags.replace(flag, '')]),
      ...[...withoutAnAlternative(tokens), ...withoutAMember(tokens)].map((shorter) => [shorter, flags]),
    ]
      .filter(([source, rest]) => isValid(source, rest))
      .map(([source, rest]) => ({ type: 'RegExpLiteral', pattern: source, flags: rest }))
  },
}

function withoutAnAlternative(tokens: readonly string[]): string[] {
  const patterns: string[] = []
  // For each open group, where it starts and where its bars are.
  const groups = [[-1]]
  for (const [index, token] of [...tokens, ')'].entries()) {
    if (token.startsWith('(')) groups.push([index])
    if (token === '|') groups.at(-1)?.push(index)
    if (token !== ')') continue
    const edges = [...(groups.pop() ?? []), index]
    for (let at = 0; edges.length > 2 && at < edges.length - 1; at++) {
      const from = at === 0 ? edges[0] + 1 : edges[at]
      patterns.push(tokens.toSpliced(from, edges[at + 1] - edges[at]).join(''))
    }
  }
  return patterns
}

function withoutAMember(tokens: readonly string[]): string[] {
  return tokens.flatMap((token, index) => {
    const [, start, body = ''] = /^(\[\^?)(.*)\]$/s.exec(token) ?? []
    const members: string[] = body.match(CLASS_MEMBER) ?? []
    const variants = members.flatMap((member, at) => [
      ...(members.length > 1 ? [members.toSpliced(at, 1)] : []),
      ...narrowed(member).map((range) => members.with(at, range)),
    ])
    return variants.map((left) => tokens.with(index, `${start}${left.join('')}]`).join(''))
  })
}

function narrowed(member: string): string[] {
  if (!/^.-.$/.test(member)) return []
  const moved = (end: string, by: number): string =>
    String.fromCharCode(end.charCodeAt(0) + by).replace(/[\\\]^-]/, '\\$&')
  return [`${moved(member[0], 1)}-${member[2]}`, `${member[0]}-${moved(member[2], -1)}`]
}

function isValid(pattern: string, flags: string): boolean {
  try {
    return pattern !== '' && Boolean(new RegExp(pattern, flags))
  } catch {
    return false
  }
}
