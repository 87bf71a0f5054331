import { resolve } from 'node:path'
import { unsureScript } from '@test-overlap/core'
import type { Script } from '@test-overlap/core'
import type { Coverage } from '../contract.js'
import { Reach } from '../copies/reach.js'
import { evidenceOf, scriptOf } from '../copies/script.js'
import { declarationAt, declarationsOf } from '../source/declarations.js'
import { tokensOf } from '../source/tokens.js'
import { includeFinder } from './includes.js'
import type { Sources } from './sources.js'
import type { GtestUnit } from './suite.js'
import { macroStart } from './test-files.js'

/** Two tests repeat each other when their binary, file, suite and bodies are the same. */
export class CppScripts {
  readonly #sources: Sources
  readonly #root: string
  readonly #reach: Reach

  constructor(sources: Sources, root: string) {
    this.#sources = sources
    this.#root = root
    const { read, own, isMeasured } = sources
    const withIncludes = includeFinder(root, read)
    this.#reach = new Reach({
      language: 'cpp',
      root,
      read,
      uses: (file) => [...withIncludes([file])].slice(1),
      isTestCode: (file) => !own.has(file) || !isMeasured(file),
    })
  }

  /** `hasOwnProcess` is about the user's own runs. Capture starts each test alone in any case. */
  of({ id, name, target, facts }: GtestUnit, coverage: Coverage, hasOwnProcess: boolean): Script {
    if (!facts.file || !facts.line) return unsureScript('unparsed')
    const file = resolve(this.#root, facts.file)
    const source = this.#sources.read(file)
    const at = macroStart(source, facts.line)
    const declaration = declarationAt(source, at + source.code.slice(at).search(/\S/))
    const [suite, own] = name.split('.')
    const [macro, ...rest] = declaration?.head ?? []
    // Tables, and tests that a macro of the project makes, are not read.
    const isPlain = /^(?:GTEST_)?TEST(?:_F)?$/.test(macro) && rest.join('') === `(${suite},${own})`
    if (!isPlain || !declaration?.body) return unsureScript('unread')
    const body = tokensOf(source, declaration.body)
    const reached = this.#reach.from([{ file, declaration }])
    const hasFixture = reached.some(({ declaration: { kind, names } }) => kind !== 'function' && names.includes(suite))
    if (body.includes('#') || (macro.endsWith('_F') && !hasFixture)) return unsureScript('unread')

    // A directive, a `using` or an overload between two tests can give the same words another meaning.
    const lastAlias = declarationsOf(source).findLast(({ kind, start }) => kind === 'alias' && start < at)
    const inSight = reached.filter((each) => each.file === file && each.declaration.end <= declaration.start)
    const scope = [declaration.parent?.start, lastAlias?.start, inSight.length].map(String)
    const launch = id.endsWith(name) ? target.name : id
    const evidence = evidenceOf(this.#reach.doubtAbout(reached, coverage, { hasOwnProcess }))
    return scriptOf([launch, JSON.stringify(target.env), facts.file, macro, suite, ...scope], body, evidence)
  }
}
