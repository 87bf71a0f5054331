import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { hashOf } from '@test-overlap/files'
import type { DriverContext } from '../contract.js'
import { isFile } from '../engine/programs.js'
import Agent from './java/Agent.java' with { type: 'text' }
import Listener from './java/Listener.java' with { type: 'text' }
import ProbeLines from './java/ProbeLines.java' with { type: 'text' }
import Probes from './java/Probes.java' with { type: 'text' }
import Transformer from './java/Transformer.java' with { type: 'text' }

export interface BuiltAgent {
  jar: string
  /** For the instrumenter and `ProbeLines`. */
  classPath: string[]
}

const SOURCES = { Agent, Listener, ProbeLines, Probes, Transformer }
const POM = `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>test-overlap</groupId><artifactId>agent</artifactId><version>1</version>
  <dependencies>
    <dependency><groupId>org.jacoco</groupId><artifactId>org.jacoco.core</artifactId><version>0.8.14</version></dependency>
  </dependencies>
</project>
`
const COPY_DEPENDENCIES = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies'
// On the boot class path, every class loader and module can reach the probes.
const MANIFEST = 'Premain-Class: testoverlap.Agent\nBoot-Class-Path: agent.jar\n'

export function jdkTool(name: string): string {
  const tool = join(process.env.JAVA_HOME ?? '', 'bin', process.platform === 'win32' ? `${name}.exe` : name)
  return process.env.JAVA_HOME && isFile(tool) ? tool : name
}

/** Fetches JaCoCo through the user's Maven and compiles the agent, once for each output folder. */
export async function buildAgent(maven: readonly string[], context: DriverContext): Promise<BuiltAgent> {
  const folder = join(context.toolsDir, `junit-${hashOf(POM, ...Object.values(SOURCES)).slice(0, 10)}`)
  const jarsIn = (dir: string): string[] => readdirSync(join(dir, 'lib')).map((name) => join(dir, 'lib', name))
  if (!existsSync(folder)) {
    context.status('Fetching JaCoCo and compiling the listener')
    const draft = join(context.workDir, 'agent')
    const at = (name: string): string => join(draft, name)
    mkdirSync(at('classes'), { recursive: true })
    writeFileSync(at('pom.xml'), POM)
    writeFileSync(at('manifest'), MANIFEST)
    for (const [name, text] of Object.entries(SOURCES)) writeFileSync(at(`${name}.java`), text)
    const { args, root } = context
    const isForRepository = (arg: string, index: number): boolean =>
      /^(?:-s|-gs|-o|--(?:global-)?settings(?:=.*)?|--offline|-Dmaven\.repo\.local=.*)$/.test(arg) ||
      /^(?:-s|-gs|--(?:global-)?settings)$/.test(args[index - 1])
    await context.execOrStop(
      [
        ...maven,
        '-q',
        ...args.filter(isForRepository),
        '-f',
        at('pom.xml'),
        COPY_DEPENDENCIES,
        `-DoutputDirectory=${at('lib')}`,
      ],
      { message: 'Maven could not fetch JaCoCo.', hint: 'Check that it can reach a repository with org.jacoco.core.' },
      { cwd: root },
    )
    const failure = { message: 'Cannot compile the listener.', hint: 'Install a JDK, 8 or later, or set JAVA_HOME.' }
    const sources = Object.keys(SOURCES).map((name) => at(`${name}.java`))
    const flags = ['-nowarn', '-source', '8', '-target', '8', '-cp', jarsIn(draft).join(delimiter), '-d', at('classes')]
    await context.execOrStop([jdkTool('javac'), ...flags, ...sources], failure)
    const own = readdirSync(at('classes/testoverlap')).filter((name) => name.endsWith('.class'))
    const entries = own.map((name) => `testoverlap/${name}`)
    await context.execOrStop([jdkTool('jar'), 'cfm', at('agent.jar'), at('manifest'), ...entries], failure, {
      cwd: at('classes'),
    })
    mkdirSync(context.toolsDir, { recursive: true })
    if (!existsSync(folder)) renameSync(draft, folder)
  }
  return { jar: join(folder, 'agent.jar'), classPath: [join(folder, 'classes'), ...jarsIn(folder)] }
}
