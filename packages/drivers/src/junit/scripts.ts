import { join } from 'node:path'
import { unsureScript } from '@test-overlap/core'
import type { Script } from '@test-overlap/core'
import { projectPath, readSource } from '@test-overlap/files'
import type { Coverage } from '../contract.js'
import { Reach } from '../copies/reach.js'
import type { Reached } from '../copies/reach.js'
import { scriptOf, withHazard } from '../copies/script.js'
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

export interface JavaTest {
  id: string
  runsIn: LoadedClass
  declarer: LoadedClass
  method: string | null
  coverage: Coverage
}

/** Two tests are copies when their class, annotations and bodies are the same, and nothing else can part them. */
export class JUnitScripts {
  readonly #project: JavaProject
  readonly #reach: Reach

  constructor(project: JavaProject) {
    this.#project = project
    this.#reach = new Reach({
      language: 'java',
      root: project.dir,
      read: project.read,
      uses: (file) => project.filesNamedIn(file),
      isTestCode: (file) => project.isTestSource(file),
    })
  }

  of({ id, runsIn, declarer, method, coverage }: JavaTest): Script {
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
    if (takesArguments || !reached.every(({ declaration }) => isPlain(declaration))) return unsureScript('unread')

    const marks = annotations.filter(({ name }) => !LABEL.test(name)).flatMap(({ name, args }) => ['@', name, ...args])
    const script = scriptOf(
      [projectPath(this.#project.dir, type.file), runsIn.name, declarer.name, ...marks],
      [...parameters, ...tokensOf(source, body!)],
    )
    const settings = readSource(join(runsIn.classes, 'junit-platform.properties')) ?? ''
    const hazard = /per_class|testmethod\.order/i.test(settings) ? 'state' : this.#reach.hazardIn(reached)
    return withHazard(script, hazard ?? this.#reach.hazardOn(coverage), id)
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

function isPlain({ annotations, head }: Declaration): boolean {
  const namesPlainExtension = ({ name, args }: Annotation): boolean =>
    name === 'Rule'
      ? head.some((word) => PLAIN_EXTENSION.test(word))
      : /^(?:RunWith|ExtendWith)$/.test(name) && !args.includes(',') && args.some((word) => PLAIN_EXTENSION.test(word))
  return annotations.every((each) => LABEL.test(each.name) || PLAIN.test(each.name) || namesPlainExtension(each))
}
