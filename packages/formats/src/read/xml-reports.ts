import { LIMITS } from '../limits.js'
import { excerpt, malformed, placeAt } from '../syntax/faults.js'
import { findElements, parseXml } from '../syntax/xml.js'
import type { XmlElement } from '../syntax/xml.js'
import { Hits } from './hits.js'
import type { WholeRun } from './hits.js'

interface Attributes {
  text(element: XmlElement, name: string): string
  number(element: XmlElement, name: string, most?: number): number
}

/** Reads Cobertura or JaCoCo XML. Null for XML of another kind. */
export function readXmlReport(text: string, path: string): WholeRun | null {
  const root = parseXml(text, path)
  const refuse = (element: XmlElement, cause: string): never => {
    throw malformed(path, placeAt(text, element.offset), `<${element.name}> has ${cause}`)
  }
  const attributes: Attributes = {
    text: (element, name) => element.attributes[name] ?? refuse(element, `no ${name}`),
    number(element, name, most = Infinity) {
      const value = attributes.text(element, name).trim()
      const isValid = /^\d+$/.test(value) && Number(value) <= most
      return isValid ? Number(value) : refuse(element, `${excerpt(value)} as its ${name}, not a whole number in range`)
    },
  }
  const has = (...names: string[]): boolean => root.children.some(({ name }) => names.includes(name))
  if (root.name === 'coverage' && has('packages')) return readCobertura(root, attributes)
  if (root.name === 'report' && has('package', 'group', 'sessioninfo')) return readJacoco(root, attributes)
  return null
}

function readCobertura(root: XmlElement, { text, number }: Attributes): WholeRun {
  const sources = findElements(root, 'source').map((source) => source.text.trim())
  const hits = new Hits()
  for (const type of findElements(root, 'class')) {
    const name = text(type, 'filename')
    // With several sources, the report does not say which one holds a file.
    const file = sources.length === 1 && sources[0] && !/^(?:\w:)?[\\/]/.test(name) ? `${sources[0]}/${name}` : name
    // The lines of its methods repeat those of the class.
    const own = type.children.find((child) => child.name === 'lines')
    for (const line of findElements(own ?? type, 'line')) {
      hits.add(file, number(line, 'number', LIMITS.lineNumber), number(line, 'hits'))
    }
  }
  return { format: 'cobertura', hits }
}

function readJacoco(root: XmlElement, { text, number }: Attributes): WholeRun {
  const hits = new Hits()
  // The groups of an aggregate report are modules, which can each have a file of the same name.
  const visit = (parent: XmlElement, folders: string[]): void => {
    for (const child of parent.children) {
      if (child.name === 'group' || child.name === 'package') visit(child, [...folders, text(child, 'name')])
      if (child.name !== 'sourcefile') continue
      const file = [...folders, text(child, 'name')].filter(Boolean).join('/')
      for (const line of findElements(child, 'line')) {
        hits.add(file, number(line, 'nr', LIMITS.lineNumber), Math.sign(number(line, 'ci')))
      }
    }
  }
  visit(root, [])
  return { format: 'jacoco', hits }
}
