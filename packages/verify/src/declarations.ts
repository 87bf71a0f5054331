import { join } from 'node:path'
import type { CallExpression } from '@babel/types'
import { declaredPlaceOf } from '@test-overlap/core'
import type { RunTest } from '@test-overlap/core'
import { TestTree } from '@test-overlap/edit'
import { readSource } from '@test-overlap/files'
import { groupByFile } from './ids.js'

/** A test file as it is now, with the call that declares each of some tests, where that can be found. */
export interface DeclaredTests {
  path: string
  file: string
  tree: TestTree
  calls: Map<RunTest, CallExpression>
}

/** Parses the files of these tests, one at a time. A file that does not parse is left out. */
export function* declarationsOf(tests: readonly RunTest[], root: string): Generator<DeclaredTests> {
  for (const [path, inFile] of groupByFile(tests, ({ file }) => file!)) {
    const file = join(root, path)
    const tree = TestTree.parse(readSource(file) ?? '', path)
    if (!tree) continue
    const calls = new Map<RunTest, CallExpression>()
    for (const test of inFile) {
      const call = tree.callAt(declaredPlaceOf(test) ?? { line: 0, column: 0 })
      if (call) calls.set(test, call)
    }
    yield { path, file, tree, calls }
  }
}
