import type { Node } from '@babel/types'
import { stringOf } from '@test-overlap/syntax'
import type { SuiteTree } from '@test-overlap/syntax'
import type { Member } from './member.js'

/** A table stands where its first test did, so the others move up. This says which may. */
export class TestOrder {
  /** The place of each test among all that the file declares. */
  readonly #places = new Map<Node, number>()
  /** For each test, the last one before it with the same title. */
  readonly #namesakes = new Map<Node, Node | undefined>()

  constructor({ roles, scopes }: SuiteTree) {
    const tests = [...roles].flatMap(([call, role]) => (role === 'test' ? [call] : []))
    const blocks = new Set(tests.map((call) => scopes.parentOf(scopes.parentOf(call)!)))
    // Any other call that stands among tests may declare more of them, through a helper.
    const others = [...blocks]
      .flatMap((block): Node[] => (block?.type === 'Program' || block?.type === 'BlockStatement' ? block.body : []))
      .flatMap((each) =>
        each.type === 'ExpressionStatement' && roles.get(each.expression) !== 'hook' ? [each.expression] : [],
      )
    const latest = new Map<string | null, Node>()
    for (const call of [...new Set([...tests, ...others])].sort((a, b) => a.start! - b.start!)) {
      this.#places.set(call, this.#places.size)
      const title = call.type === 'CallExpression' && call.arguments[0] ? stringOf(call.arguments[0]) : null
      this.#namesakes.set(call, latest.get(title))
      latest.set(title, call)
    }
  }

  /** Splits tests wherever one cannot move up to the first without changing what some test finds. */
  runsOf(members: readonly Member[]): Member[][] {
    const runs: Member[][] = []
    let own = new Set<Node>()
    for (const member of members) {
      const run = runs.at(-1)
      if (run && (this.#follows(run, member) || (member.declared.canMove && !this.#passesNamesake(run, member, own)))) {
        run.push(member)
      } else {
        runs.push([member])
        own = new Set()
      }
      own.add(member.call)
    }
    return runs
  }

  #follows(run: readonly Member[], { call }: Member): boolean {
    return this.#places.get(call)! - this.#places.get(run[0].call)! === run.length
  }

  /** Namesakes are numbered in their order, in ids and in snapshots. */
  #passesNamesake(run: readonly Member[], { call }: Member, own: ReadonlySet<Node>): boolean {
    const namesake = this.#namesakes.get(call)
    return namesake !== undefined && !own.has(namesake) && namesake.start! > run[0].call.start!
  }
}
