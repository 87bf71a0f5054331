import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { OPTIONS } from '@test-overlap/pipeline'
import { expect, test } from 'vitest'
import * as api from '../../dist/index.js'
import { Folder, repository } from '../support/folder'
import { PAGES, proseOf } from './pages'

const manual = Object.values(PAGES).join('\n')
const has = (word) => new RegExp(`(?<![\\w-])${word}(?![\\w-])`).test(manual)
const camelCase = (flag) => flag.replace(/^--(no-)?/, '').replace(/-(\w)/g, (_, letter) => letter.toUpperCase())

/** `--help` of a command and of all those below it. */
async function helpOf(folder, command = []) {
  const { stdout } = await folder.cli([...command, '--help'])
  const below = [
    ...(stdout.split('\nCommands:\n')[1] ?? '').split(/\n\n(?!.*:\n)|\nExamples:/)[0].matchAll(/^ {2}([a-z]+)/gm),
  ]
  const names = below.map(([, name]) => name).filter((name) => name !== 'help')
  const helps = [{ command: command.join(' '), text: stdout }]
  for (const name of names) helps.push(...(await helpOf(folder, [...command, name])))
  return helps
}

test('every command and flag is in the manual, and the manual names no other flag of ours', async () => {
  const helps = await helpOf(new Folder())
  expect(helps.length).toBeGreaterThan(20)
  expect(helps.map(({ command }) => command).filter((command) => !manual.includes(`\`${command}`))).toEqual([])
  const flags = new Set(
    helps.flatMap(({ text }) => [...text.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag)),
  )
  expect([...flags].filter((flag) => !has(flag) && !manual.includes(`\`${camelCase(flag)}\``))).toEqual([])
  const ownLines = manual.match(/test-overlap [a-z]+ [^`|\n]*/g).map((line) => line.replace(/ -- .*|'.*/, ''))
  expect(ownLines.flatMap((line) => line.match(/--[\w-]+/g) ?? []).filter((flag) => !flags.has(flag))).toEqual([])
})

test('every option and every export is in the manual', () => {
  expect(Object.keys(OPTIONS).filter((name) => !manual.includes(`\`${name}\``) && !has(`--${name}`))).toEqual([])
  // Some exports are also plain words or commands, so each must stand on the API's page as code.
  const isListed = (name) => new RegExp(`\`${name}[(\`]`).test(proseOf('docs/api.md'))
  expect(Object.keys(api).filter((name) => !isListed(name))).toEqual([])
})

test('every link leads to a file and a heading, and the README lists every page', () => {
  const anchorsOf = (page) =>
    (PAGES[page] ? proseOf(page) : readFileSync(join(repository, page), 'utf8')).match(/^#+ .*/gm).map((heading) =>
      heading
        .replace(/^#+ /, '')
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = Object.keys(PAGES).flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? posix.join(posix.dirname(page), path) : page
      return existsSync(join(repository, target)) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : [page + link]
    }),
  )
  expect(broken).toEqual([])
  expect(Object.keys(PAGES).filter((page) => !PAGES['README.md'].includes(`(${page})`))).toEqual(['README.md'])
})

test('the architecture page names every package, and only files that exist', () => {
  const page = proseOf('docs/architecture.md') + readFileSync(join(repository, 'packages/README.md'), 'utf8')
  const packages = readdirSync(join(repository, 'packages')).filter((name) => name !== 'README.md')
  expect(packages.filter((name) => !page.includes(`\`${name}\``))).toEqual([])
  const bases = ['.', ...packages.map((name) => `packages/${name}/src`)]
  const paths = [...page.matchAll(/`([\w.-]+\/[\w./-]*)`/g)].map(([, path]) => path)
  expect(paths.length).toBeGreaterThan(5)
  expect(paths.filter((path) => !bases.some((base) => existsSync(join(repository, base, path))))).toEqual([])
})
