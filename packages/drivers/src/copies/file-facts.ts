import { listIn } from '../engine/to-run.js'
import type { BracedSource } from '../source/braced-source.js'
import { declarationsOf } from '../source/declarations.js'
import type { Declaration } from '../source/declarations.js'
import { namesDeclaredIn } from './outside.js'
import { sharedNamesIn } from './shared-state.js'
import type { Language, SharedNames } from './shared-state.js'

export interface Reached {
  file: string
  declaration: Declaration
}

/** What a C++ or Java file means to code that uses its names. */
export interface FileFacts {
  shared: SharedNames
  declared: Set<string>
  /** Names for code that may run unmeasured: prototypes in C++, and static methods in Java. */
  announced: Set<string>
  /** Those whose code is in this file. */
  defined: Set<string>
  /** By name, its types, macros and aliases. */
  implied: Map<string, Reached[]>
}

export function factsOf(file: string, source: BracedSource, language: Language): FileFacts {
  const declarations = declarationsOf(source)
  const namesOf = (holds: (each: Declaration) => boolean): Set<string> =>
    new Set(declarations.filter(holds).flatMap(({ names }) => names))
  const implied = new Map<string, Reached[]>()
  for (const declaration of declarations) {
    const { kind, names } = declaration
    if (kind === 'type' || (kind === 'alias' && language === 'cpp'))
      for (const name of names) listIn(implied, name).push({ file, declaration })
  }
  const isBodyless = ({ kind, head }: Declaration): boolean =>
    kind === 'prototype' && !head.includes('=') && !head[0].startsWith('MOCK_')
  const isStaticMethod = ({ kind, head }: Declaration): boolean => kind === 'function' && head.includes('static')
  return {
    shared: sharedNamesIn(source, language),
    declared: namesDeclaredIn(source, language),
    announced: namesOf(language === 'cpp' ? isBodyless : isStaticMethod),
    defined: namesOf(({ kind }) => kind === 'function'),
    implied,
  }
}
