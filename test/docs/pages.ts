import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { repository } from '../support/folder'

const names = readdirSync(join(repository, 'docs')).filter((name) => name.endsWith('.md'))

/** The text of each page of the manual, by its path. */
export const PAGES = Object.fromEntries(
  ['README.md', ...names.map((name) => `docs/${name}`)].map((page) => [
    page,
    readFileSync(join(repository, page), 'utf8').replaceAll('\r\n', '\n'),
  ]),
)

const FENCE = /^```(\w*)\n([^]*?)^```$/gm

/** The blocks that name a language. The others are output and diagrams. */
export const examplesIn = (page) =>
  [...PAGES[page].matchAll(FENCE)].filter(([, language]) => language).map((block) => block[2])

export const outputsIn = (page) =>
  [...PAGES[page].matchAll(FENCE)].filter(([, language]) => !language).map((block) => block[2])

export const proseOf = (page) => PAGES[page].replace(FENCE, '')
