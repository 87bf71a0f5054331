import Module, { syncBuiltinESMExports } from 'node:module'
import vm from 'node:vm'

/** A script that is being compiled, and that the observer wants to follow. */
export interface Followed {
  /** The text to compile. */
  source: string
  /** Called as the module starts to run. The result is called when it has finished. */
  evaluating(): () => void
}

/** `start` and `end` bound the file's own code inside the runner's wrapper. */
export type CompileObserver = (name: string, source: string, start: number, end: number) => Followed | null

const WRAPPERS: [head: RegExp, tail: RegExp][] = [
  [/^'use strict';async \([^)]*\)=>\{\{/, /\n\}\}$/], // Vitest
  [/^\(\{"Object\.<anonymous>":function\([^)]*\)\{/, /\n\}\}\);$/], // Jest 29
  [/^\((?:async )?function ?\([^)]*\) ?\{ ?/, /\n\}\);?$/], // CommonJS loaders
]
const JEST_MODULE = 'Object.<anonymous>'

type Options = string | { filename?: string; identifier?: string } | undefined
type Callable = (...args: never[]) => unknown

/**
 * Sees the exact text of every script that a runner compiles in this thread. That text, not a runner's private
 * records, is what V8's offsets refer to, and it is the same for every version of every runner.
 */
export function observeCompilation(observer: CompileObserver, { nativeRequire }: { nativeRequire: boolean }): void {
  const follow = (args: unknown[], optionsAt: number, isWrapped: boolean): Followed | null => {
    const [source] = args
    const options = args[optionsAt] as Options
    const name = typeof options === 'string' ? options : (options?.filename ?? options?.identifier)
    if (typeof source !== 'string' || typeof name !== 'string') return null
    const [start, end] = isWrapped ? boundsOf(source) : [0, source.length]
    const followed = observer(name, source, start, end)
    if (followed) args[0] = followed.source
    return followed
  }

  const hookFunction = (name: 'runInThisContext' | 'runInContext' | 'compileFunction', optionsAt: number): void => {
    const hooked = new Proxy(vm[name], {
      apply(target, self, args) {
        const followed = follow(args, optionsAt, name !== 'compileFunction')
        const result = Reflect.apply(target, self, args)
        return followed ? announceModule(result, followed) : result
      },
    })
    Object.assign(vm, { [name]: hooked })
  }
  hookFunction('runInThisContext', 1)
  hookFunction('runInContext', 2)
  hookFunction('compileFunction', 2)

  vm.Script = new Proxy(vm.Script, {
    construct(target, args, newTarget) {
      const followed = follow(args, 1, true)
      const script = Reflect.construct(target, args, newTarget) as vm.Script
      const run = script.runInContext
      if (followed) script.runInContext = (...rest) => announceModule(run.apply(script, rest), followed)
      return script
    },
  })

  if (vm.SourceTextModule) {
    vm.SourceTextModule = new Proxy(vm.SourceTextModule, {
      construct(target, args, newTarget) {
        const followed = follow(args, 1, false)
        const module = Reflect.construct(target, args, newTarget) as vm.SourceTextModule
        if (followed) module.evaluate = announceCall(module.evaluate, followed)
        return module
      },
    })
  }

  if (nativeRequire) {
    const loader = Module.prototype as unknown as { _compile: Callable }
    loader._compile = new Proxy(loader._compile, {
      apply(target, self, args) {
        const followed = follow(args, 1, false)
        return Reflect.apply(followed ? announceCall(target, followed) : target, self, args)
      },
    })
  }
  syncBuiltinESMExports()
}

function boundsOf(source: string): [number, number] {
  for (const [head, tail] of WRAPPERS) {
    const before = head.exec(source)
    const after = before && tail.exec(source.slice(-8))
    if (after) return [before[0].length, source.length - after[0].length]
  }
  return [0, source.length]
}

function announceModule(compiled: unknown, followed: Followed): unknown {
  if (typeof compiled === 'function') return announceCall(compiled as Callable, followed)
  const body = (compiled as Record<string, Callable> | null | undefined)?.[JEST_MODULE]
  return typeof body === 'function' ? { [JEST_MODULE]: announceCall(body, followed) } : compiled
}

function announceCall<Body extends Callable>(body: Body, { evaluating }: Followed): Body {
  return new Proxy(body, {
    apply(target, self, args) {
      const finished = evaluating()
      let pending: PromiseLike<unknown> | undefined
      try {
        const result = Reflect.apply(target, self, args)
        if (Object.prototype.toString.call(result) === '[object Promise]') pending = result
        return result
      } finally {
        if (pending) pending.then(finished, finished)
        else finished()
      }
    },
  })
}
