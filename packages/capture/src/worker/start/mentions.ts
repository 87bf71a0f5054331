/** A use of a name that a function does not declare, with the members that follow it, as in `process.env.PORT`. */
export interface Mention {
  path: string[]
  /** `call` does not count `new`. `write` is also a class field. */
  use: 'read' | 'call' | 'write' | 'typeof'
}

/** What is between a pair of brackets. */
interface Frame {
  opener: string
  /** The token before the opener. */
  head: string
  mentions: Mention[]
  declared: Set<string>
  /** What it declares if it turns out to be a list of parameters. */
  parameters: string[]
  isInHeritage?: boolean
}

const NAME = '[\\p{ID_Start}$_][\\p{ID_Continue}$]*'
const CHAIN = `#?${NAME}(?:\\s*\\??\\.\\s*${NAME})*`
const STRING = `"(?:[^"\\\\\\n]|\\\\[^])*"|'(?:[^'\\\\\\n]|\\\\[^])*'`
const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y
const TOKEN = new RegExp(`(${CHAIN})|${STRING}|\\d[\\w.]*|\\.\\.\\.|=>|[=!]=+|\\+\\+|--|[^]`, 'uy')
const PATTERN = /(?:[^\\/[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\/\w*/y
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*(`|\$\{)/y
const BEFORE_VALUE =
  /^(?:[^\w$)\]}"'`\u0080-\uffff]|=>|[=!]=+|\.\.\.|return|typeof|case|in|of|else|void|throw|yield|await)$/
const CONTROL = new Set(['if', 'for', 'await', 'while', 'switch', 'with'])
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '${': '}' }

/**
 * Lists what the source of a function may take from outside, in order, `this` and keywords too. It may list a name too
 * many, and never one too few. Null if it cannot be read. A parser would cost each worker more than a whole walk.
 */
export function mentionsIn(source: string): Mention[] | null {
  const frames: Frame[] = []
  const open = (opener: string, head: string, declared: string[] = []): Frame =>
    (frames[frames.length] = { opener, head, mentions: [], declared: new Set(declared), parameters: [] })
  let at = 0
  const read = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at
    const match = pattern.exec(source)
    if (match) at = pattern.lastIndex
    SPACE.lastIndex = at
    SPACE.test(source)
    next = SPACE.lastIndex
    return match
  }
  let [frame, previous, next] = [open('', ''), '', 0]
  let parameters: string[] = []

  const readTemplate = (): void => {
    previous = read(TEMPLATE_TEXT)?.[1] === '${' ? '(' : '`'
    if (previous === '(') frame = open('${', '')
  }
  const noteName = (chain: string): void => {
    const path = chain.split(/\s*\??\.\s*/)
    const following = source.slice(next, next + 3)
    if (chain === 'extends') frame.isInHeritage = true
    if (previous === '.' || chain[0] === '#') return
    if (following[0] === ':' && (previous === '{' || previous === ',')) return
    if (/^(?:const|let|var)$/.test(previous) && path.length === 1) frame.declared.add(chain)
    if (/^(?:[(,]|\.\.\.)$/.test(previous) && path.length === 1) frame.parameters.push(chain)
    const isCalled = /^(?:[(`]|\?\.\()/.test(following) && previous !== 'new'
    const isTypeAsked = previous === 'typeof' && !/^[[(?.`]/.test(following)
    const use = isCalled ? 'call' : isTypeAsked ? 'typeof' : /^=(?![=>])/.test(following) ? 'write' : 'read'
    frame.mentions.push({ path, use })
  }
  const close = (): void => {
    const inner = frames.pop()!
    frame = frames.at(-1)!
    const hasBody = /^[ \t]*\{/.test(source.slice(at, next + 1)) && !CONTROL.has(inner.head) && !frame.isInHeritage
    const isHead = inner.opener === '(' && (hasBody || source.startsWith('=>', next))
    if (isHead) {
      parameters = hasBody && inner.head !== 'catch' ? [...inner.parameters, 'this', 'super'] : inner.parameters
      // The name of a method or a function.
      if (hasBody && frame.mentions.at(-1)?.path.join('.') === inner.head) frame.mentions.pop()
    }
    for (const mention of inner.mentions) {
      const [name] = mention.path
      if (!inner.declared.has(name) && !(isHead && inner.parameters.includes(name))) frame.mentions.push(mention)
    }
  }

  while ((at = next) < source.length) {
    const [token, chain] = read(TOKEN)!
    const ofBody = parameters
    if (token !== '=>') parameters = []
    if (token === '"' || token === "'") return null
    if (chain) noteName(chain)
    else if (token === '/' && BEFORE_VALUE.test(previous)) {
      if (!read(PATTERN)) return null
      previous = '"'
      continue
    } else if (token === '(' || token === '[' || token === '{') {
      if (token === '{') frame.isInHeritage = false
      frame = open(token, previous, token === '{' ? ofBody : [])
    } else if (token === ')' || token === ']' || token === '}') {
      const { opener } = frame
      if (CLOSERS[opener] !== token) return null
      close()
      if (opener === '${') {
        readTemplate()
        continue
      }
    } else if (token === '`') {
      readTemplate()
      continue
    }
    previous = chain && previous === '.' ? `.${chain}` : token
  }
  return frames.length === 1 ? frame.mentions : null
}
