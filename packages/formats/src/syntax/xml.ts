import { createRequire } from 'node:module'
import type * as ParseXml from '@rgrove/parse-xml'
import { LIMITS } from '../limits.js'
import { beyondLimit, malformed } from './faults.js'

export interface XmlElement {
  name: string
  attributes: Record<string, string | undefined>
  children: XmlElement[]
  /** The text directly inside it. */
  text: string
  /** Where it starts in the file, for `placeAt`. */
  offset: number
}

/** Returns the root element. A DTD is never fetched, and entities that it defines are never expanded. */
export function parseXml(text: string, path: string): XmlElement {
  const library: typeof ParseXml = createRequire(import.meta.url)('@rgrove/parse-xml')
  const simplify = (element: ParseXml.XmlElement, depth: number): XmlElement => {
    if (depth > LIMITS.nesting) throw new RangeError('too deep')
    const { name, attributes, children, start } = element
    return {
      name,
      attributes,
      children: children.filter((node) => node instanceof library.XmlElement).map((node) => simplify(node, depth + 1)),
      text: children.map((node) => (node instanceof library.XmlText ? node.text : '')).join(''),
      offset: start,
    }
  }
  try {
    // XML allows nothing before its declaration, but a pasted file may start with a blank line.
    const blanked = text.replace(/^\s+<\?xml[^>]*>/, (start) => start.replace(/\S/g, ' '))
    return simplify(library.parseXml(blanked, { includeOffsets: true }).root!, 1)
  } catch (error) {
    if (error instanceof RangeError) throw beyondLimit(path, `${LIMITS.nesting} levels of nesting`)
    if (!(error instanceof library.XmlError)) throw error
    const cause = `the XML is cut short or malformed (${error.message.split(' (line ')[0]})`
    throw malformed(path, `line ${error.line}, column ${error.column}`, cause)
  }
}

/** The elements of this name at any depth, but not those inside one another. */
export function findElements(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.flatMap((child) => (child.name === name ? [child] : findElements(child, name)))
}
