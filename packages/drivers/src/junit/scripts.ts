import { basename, join } from 'node:path'
import { unsureScript } from '@test-overlap/core'
import type { NamedDoubt, Script } from '@test-overlap/core'
import { projectPath, readSource } from '@test-overlap/files'
import type { Coverage } from '../contract.js'
import { Reach } from '../copies/reach.js'
import type { Reached } from '../copies/file-facts.js'
import { evidenceOf, scriptOf } from '../copies/script.js'
import { declarationAt, declarationsOf, withoutAnnotations } from '../source/declarations.js'
import type { Annotation, Declaration } from '../source/declarations.js'
import { pastClose, tokensOf } from '../source/tokens.js'
import type { JavaProject } from './project.js'
import { fileOf, methodsIn } from './test-source.js'
import type { LoadedClass } from './test-source.js'

/** These say nothing about how a test runs. */
const LABEL =
  /^(?:DisplayName\w*|SuppressWarnings|Override|Deprecated|SafeVarargs|FunctionalInterface|Nullable|No[nt][nN]ull)$/
/** Any other annotation may give a test parameters, an order, a shared instance or its own name. */
const PLAIN =
  /^(?:Test|(?:Before|After)(?:Each|All|Class)?|Nested|Tags?|Category|Timeout|TempDir|(?:En|Dis)abled\w+|Mock|Spy|InjectMocks|Captor)$/
const PLAIN_EXTENSION =
  /^(?:MockitoExtension|MockitoJUnitRunner|MockitoRule|JUnit4|TemporaryFolder|ExpectedException|ErrorCollector|Timeout)$/

const TABLE = /^(?:ParameterizedTest|RepeatedTest|TestFactory|TestTemplate|Theory)$/

export interface JavaTest {
  runsIn: LoadedClass
  declarer: LoadedClass
  method: string | null
  coverage: Coverage
}

/** Two tests repeat each other when their class, annotations and bodies are the same. */
export class JUnitScripts {
  readonly #project: JavaProject
  readonly #reach: Reach

  constructor(project: JavaProject) {
    this.#project = project
    this.#reach = new Reach({
      language: 'java',
      root: project.dir,
      read: project.read,
      uses: (file) => withSupertypes(project, project.filesNamedIn(file)),
      isTestCode: (file) => project.isTestSource(file),
    })
  }

  of({ runsIn, declarer, method, coverage }: JavaTest): Script {
    const [test, type] = [this.#method(declarer, method), this.#type(runsIn)]
    if (!test || !type) return unsureScript('unparsed')
    const source = this.#project.read(test.file)
    const { start, body, annotations } = test.declaration
    const signature = tokensOf(source, { start, end: body!.start })
    const open = signature.findLastIndex((token, at) => token === '(' && signature[at - 1] === method)
    const parameters = signature.slice(open + 1, pastClose(signature, open) - 1)
    const folders = withoutAnnotations(parameters).annotations.filter(({ name }) => name === 'TempDir')
    const takesArguments = parameters.length > 0 && parameters.filter((token) => token === ',').length >= folders.length
    const reached = this.#reach.from([test, ...[test, type].flatMap(withEnclosing)])
    if (annotations.some(({ name }) => TABLE.test(name))) return unsureScript('unread')

    const marks = annotations.filter(({ name }) => !LABEL.test(name)).flatMap(({ name, args }) => ['@', name, ...args])
    const settings = readSource(join(runsIn.classes, 'junit-platform.properties')) ?? ''
    const unknown =
      reached.map(({ declaration }) => unknownAnnotationOn(declaration)).find(Boolean) ??
      /per_class|testmethod\.order|extensions\.autodetection/i.exec(settings)?.[0]
    const doubt: NamedDoubt | null = unknown
      ? { code: 'state', value: unknown }
      : (this.#reach.doubtAbout(reached, coverage) ??
        (takesArguments ? { code: 'set-up', value: parameters[0] } : null))
    return scriptOf(
      [projectPath(this.#project.dir, type.file), runsIn.name, declarer.name, ...marks],
      [...parameters, ...tokensOf(source, body!)],
      evidenceOf(doubt),
    )
  }

  #javaFile(type: LoadedClass): string | undefined {
    const path = fileOf(this.#project, type)
    return path?.endsWith('.java') ? join(this.#project.dir, path) : undefined
  }

  #method(declarer: LoadedClass, method: string | null): Reached | undefined {
    const file = this.#javaFile(declarer)
    if (!file || !method) return undefined
    const places = methodsIn(this.#project.read(file), declarer.name, method)
    const declaration = places.length === 1 ? declarationAt(this.#project.read(file), places[0]) : undefined
    return declaration?.kind === 'function' ? { file, declaration } : undefined
  }

  #type(type: LoadedClass): Reached | undefined {
    const file = this.#javaFile(type)
    if (!file) return undefined
    const pathOf = ({ names, parent }: Declaration): string => (parent ? `${pathOf(parent)}$${names[0]}` : names[0])
    const isIt = (each: Declaration): boolean => each.kind === 'type' && pathOf(each) === type.name.split('.').at(-1)
    const declaration = declarationsOf(this.#project.read(file)).find(isIt)
    return declaration && { file, declaration }
  }
}

function withEnclosing({ file, declaration }: Reached): Reached[] {
  return [
    { file, declaration },
    ...(declaration.parent ? withEnclosing({ file, declaration: declaration.parent }) : []),
  ]
}

/** A class can use the static fields of all its ancestors, and names only the nearest. */
function withSupertypes(project: JavaProject, files: readonly string[]): string[] {
  const found = new Set(files)
  for (const file of found) {
    const heads = declarationsOf(project.read(file)).flatMap(({ kind, head }) => (kind === 'type' ? head : []))
    for (const other of project.filesNamedIn(file)) if (heads.includes(basename(other, '.java'))) found.add(other)
  }
  return [...found]
}

function unknownAnnotationOn({ annotations, head }: Declaration): string | undefined {
  const namesPlainExtension = ({ name, args }: Annotation): boolean =>
    name === 'Rule'
      ? head.some((word) => PLAIN_EXTENSION.test(word))
      : /^(?:RunWith|ExtendWith)$/.test(name) && !args.includes(',') && args.some((word) => PLAIN_EXTENSION.test(word))
  const unknown = annotations.find(
    (each) => !LABEL.test(each.name) && !PLAIN.test(each.name) && !namesPlainExtension(each),
  )
  return unknown && `@${unknown.name}`
}
