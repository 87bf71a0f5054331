import { basename, dirname, resolve } from 'node:path'
import { projectFiles } from '../engine/files.js'
import { isFile } from '../engine/programs.js'
import type { BracedSource } from '../source/braced-source.js'

const DEATH_MACRO = '(?:EXPECT|ASSERT)_(?:DEBUG_)?(?:DEATH|EXIT)\\w*'
const NOT_A_HELPER = /^(?:if|for|while|switch|catch|main|(?:GTEST_|TYPED_)?TEST(?:_[FP])?)$/

/** Matches the death-test macros, and every function or macro of the project that leads to one. */
export function deathPattern(files: Iterable<string>, root: string, read: (file: string) => BracedSource): RegExp {
  const sources = [...withIncludes(files, root, read)].map(read)
  const names = new Set([DEATH_MACRO])
  for (;;) {
    const pattern = new RegExp(`\\b(?:${[...names].join('|')})\\b`)
    const before = names.size
    for (const source of sources) {
      for (const { index } of source.code.matchAll(new RegExp(pattern, 'g'))) {
        for (const name of helpersAround(source, index)) names.add(name)
      }
    }
    if (names.size === before) return pattern
  }
}

function helpersAround({ code, blocks }: BracedSource, offset: number): string[] {
  const macro = /(?:^|\n)\s*#\s*define\s+(\w+)(?:.*\\\n)*.*$/.exec(code.slice(Math.max(0, offset - 2000), offset))
  if (macro) return [macro[1]]
  return blocks
    .filter(({ start, end }) => start < offset && offset < end)
    .flatMap(({ start }) => {
      const head = code
        .slice(Math.max(0, start - 500), start)
        .split(/[;{}]|^\s*#.*/m)
        .at(-1)!
      const name = /(\w+)\s*\(/.exec(head)?.[1]
      return name && !NOT_A_HELPER.test(name) ? name : []
    })
}

/** A header of macros alone has no code, so gcov does not name it. */
function withIncludes(files: Iterable<string>, root: string, read: (file: string) => BracedSource): Set<string> {
  const found = new Set(files)
  const headers = projectFiles(root, /\.(?:h\w*|in[cl])$/)
  for (const file of found) {
    for (const [, name] of read(file).text.matchAll(/^\s*#\s*include\s*["<](?!gtest\/|gmock\/)([^">]+)/gm)) {
      const beside = resolve(dirname(file), name)
      for (const path of isFile(beside) ? [beside] : headers.filter((each) => basename(each) === basename(name))) {
        found.add(path)
      }
    }
  }
  return found
}
