import { groupBy } from '../group.js'
import { projectOf, titlesOf } from '../run/titles.js'
import type { RunTest } from '../run/types.js'
import { BUILD_FOLDER } from './copies.js'
import { ranWithin } from './copy-doubts.js'
import type { CopyFinding, RepeatedFile } from './report.js'

/** Test files that ran a second time from a build's output: the same name and titles, in a folder such as `dist`. */
export function findRepeatedFiles(tests: readonly RunTest[]): { files: RepeatedFile[]; copies: CopyFinding[] } {
  const found = { files: [] as RepeatedFile[], copies: [] as CopyFinding[] }
  if (!tests.some(({ file }) => file !== null && BUILD_FOLDER.test(file))) return found
  const byFile = groupBy(
    tests.filter(({ file }) => file !== null),
    (test) => `${projectOf(test)} ${test.file}`,
  )
  const namesakes = groupBy([...byFile.values()], ([first]) => `${projectOf(first)} ${sourcePathOf(first.file!)}`)
  for (const files of namesakes.values()) {
    // `lib` holds the sources in some projects, and the build in others.
    const [source, ...builds] = files.toSorted((a, b) => rankOf(a[0].file!) - rankOf(b[0].file!))
    const originals = byTitle(source)
    for (const built of builds.filter(([first]) => rankOf(first.file!) > rankOf(source[0].file!))) {
      const pairs = [...byTitle(built)].flatMap(([title, test]) =>
        originals.has(title) ? [[test, originals.get(title)!]] : [],
      )
      // A stale build lacks the newest tests, and may have some that are gone.
      if (pairs.length * 2 <= built.length) continue
      const [file, of] = [built[0].file!, source[0].file!]
      const folder = file.split('/').find((part) => BUILD_FOLDER.test(`${part}/`) && !of.split('/').includes(part))
      found.files.push({ file, of, folder: folder ?? file.slice(0, file.lastIndexOf('/')), tests: built.length })
      found.copies.push(
        ...pairs
          .filter(([copy, original]) => isSame(copy, original))
          .map(([copy, original]) => ({ test: copy.id, of: original.id })),
      )
    }
  }
  return found
}

function sourcePathOf(path: string): string {
  return path
    .replace(/\.[cm]?[jt]sx?$/, '')
    .split('/')
    .filter((part) => part !== 'src' && !BUILD_FOLDER.test(`${part}/`))
    .join('/')
}

function rankOf(path: string): number {
  return path.split('/').reduce((rank, part) => rank + (part === 'lib' ? 1 : BUILD_FOLDER.test(`${part}/`) ? 2 : 0), 0)
}

/** A build rewrites imports, so the claims differ. What is left to go by is the data, and the code that ran. */
function isSame(copy: RunTest, original: RunTest): boolean {
  const dataOf = ({ script }: RunTest): string | undefined => script?.data?.join().replace(/["'`\s]/g, '')
  const isSound = [copy, original].every(({ status, doubt, keep }) => status === 'passed' && !doubt && keep === null)
  return (
    isSound &&
    copy.blocks.length > 0 &&
    dataOf(copy) !== undefined &&
    dataOf(copy) === dataOf(original) &&
    ranWithin(copy, original) &&
    ranWithin(original, copy)
  )
}

function byTitle(tests: readonly RunTest[]): Map<string, RunTest> {
  const groups = groupBy(tests, (test) => titlesOf(test).join('\n'))
  return new Map([...groups].flatMap(([title, same]) => same.map((test, at) => [`${title}\n${at}`, test])))
}
