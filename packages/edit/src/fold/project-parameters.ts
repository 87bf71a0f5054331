import { join } from 'node:path'
import type { Run } from '@test-overlap/core'
import { readSource } from '@test-overlap/files'
import { parametersIn } from './parameters.js'
import type { ParameterLookup } from './parameters.js'

/** Looks for a function's parameters in the source files that a test file ran. */
export class ProjectParameters {
  readonly #run: Run
  readonly #root: string
  readonly #texts = new Map<number, string>()
  readonly #parsed = new Map<number, ReturnType<typeof parametersIn>>()

  constructor(run: Run, root: string) {
    this.#run = run
    this.#root = root
  }

  for(testFile: string): ParameterLookup {
    let ran: number[] | undefined
    return (callee) => {
      const found = (ran ??= this.#filesRunBy(testFile)).flatMap((file) => this.#signaturesIn(file, callee))
      // Functions of one name may be many, so only a name on which they all agree is sure to fit.
      return found[0]?.map((name, at) => (found.every((each) => at >= each.length || each[at] === name) ? name : null))
    }
  }

  #filesRunBy(testFile: string): number[] {
    const files = new Set<number>()
    for (const { file, blocks } of this.#run.tests) {
      if (file === testFile) for (const block of blocks) files.add(this.#run.blocks.file[block])
    }
    return [...files]
  }

  #signaturesIn(file: number, callee: string): (string | null)[][] {
    const { path } = this.#run.files[file]
    if (!this.#texts.has(file)) this.#texts.set(file, readSource(join(this.#root, path)) ?? '')
    const text = this.#texts.get(file)!
    if (!text.includes(callee)) return []
    if (!this.#parsed.has(file)) this.#parsed.set(file, parametersIn(text, path))
    return this.#parsed.get(file)!.get(callee) ?? []
  }
}
