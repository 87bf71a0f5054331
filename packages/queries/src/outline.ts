import type { ParseResult } from '@babel/parser'
import type { Node } from '@babel/types'
import { isFunction, parseSource, walk } from '@test-overlap/syntax'
import { outlineBraces } from './find/source/braces.js'
import { outlineIndentation } from './find/source/indentation.js'
import { MaskedText, outlineOfLines } from './find/source/outline.js'
import type { Outline, Part, TextSpan } from './find/source/outline.js'

interface Language {
  files: RegExp
  comments: '//' | '#'
  outline(text: string, path: string): Outline
}

const LANGUAGES: Language[] = [
  { files: /\.(?:[cm]?[jt]s|[jt]sx)$/, comments: '//', outline: outlineScript },
  { files: /\.(?:[ch](?:pp|xx|\+\+)?|cc|hh|inl|[it]pp|java)$/i, comments: '//', outline: outlineBraces },
  { files: /\.pyi?$/, comments: '#', outline: outlineIndentation },
]

/** `lines` has holes unless it is whole. */
export function outlineOf(path: string, lines: readonly (string | undefined)[], isWhole: boolean): Outline {
  const language = LANGUAGES.find(({ files }) => files.test(path))
  return language && isWhole
    ? language.outline(lines.join('\n'), path)
    : outlineOfLines(lines, language?.comments ?? null)
}

const spanOf = ({ start, end }: Node): TextSpan => ({ start: start!, end: end! })

/** A file that does not parse breaks whatever loads it, so all of it counts as top-level code. */
function outlineScript(text: string, path: string): Outline {
  const file = parseSource(text, path)
  if (!file) return new MaskedText(text, [], []).outline([])
  const parts: Part[] = []
  const literals: TextSpan[] = []
  walk(file.program, { isInFunction: false, owner: '' }, (node, parent, { isInFunction, owner }) => {
    if (node.type === 'TemplateElement') literals.push(spanOf(node))
    if (isInFunction) parts.push(...partsInFunction(node, parent))
    else if (isDeclaredFunction(node)) {
      const { start, end } = spanOf(parent.type.startsWith('Export') ? parent : node)
      const key = node.type === 'FunctionDeclaration' ? node.id : node.key
      const identity = `${owner} ${text.slice(start, key?.end ?? node.start!)}`
      const name = key ? text.slice(key.start!, key.end!) : 'default'
      const isFree = node.type === 'FunctionDeclaration' && parent.type !== 'ExportDefaultDeclaration'
      parts.push({ kind: 'function', start, end, name, identity, isFree })
    }
    const isClass = node.type === 'ClassDeclaration' || node.type === 'ClassExpression'
    return {
      isInFunction: isInFunction || isFunction(node),
      owner: isClass ? `${owner} ${text.slice(text.lastIndexOf('\n', node.start!) + 1, node.body.start!)}` : owner,
    }
  })
  const comments = (file.comments ?? []).map(({ start, end }) => ({ start: start!, end: end! }))
  // The parser does not see that a type can be exported.
  const isSound = ((file as ParseResult).errors ?? []).every(({ reasonCode }) => reasonCode === 'ModuleExportUndefined')
  return new MaskedText(text, comments, literals).outline(isSound ? parts : [])
}

type DeclaredFunction = Extract<Node, { type: 'FunctionDeclaration' | 'ClassMethod' | 'ClassPrivateMethod' }>

/** A decorator or a computed name runs with the class, not with the method. */
function isDeclaredFunction(node: Node): node is DeclaredFunction {
  if (node.type !== 'ClassMethod' && node.type !== 'ClassPrivateMethod') return node.type === 'FunctionDeclaration'
  const isDecorated = [node, ...node.params].some((each) => 'decorators' in each && each.decorators?.length)
  return !isDecorated && !node.computed
}

function partsInFunction(node: Node, parent: Node): Part[] {
  const list = node.type === 'BlockStatement' ? node.body : node.type === 'SwitchCase' ? node.consequent : null
  if (list) return list.length > 0 ? [{ kind: 'body', start: list[0].start!, end: list.at(-1)!.end! }] : []
  const isValue = parent.type === 'ArrowFunctionExpression' && parent.body === node
  const runs =
    node.type === 'VariableDeclaration'
      ? node.declarations.some(({ init }) => init)
      : node.type.endsWith('Statement') && node.type !== 'EmptyStatement'
  return isValue || runs ? [{ kind: 'statement', ...spanOf(node) }] : []
}
