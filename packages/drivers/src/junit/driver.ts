import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import type { Driver } from '../contract.js'
import { EventLog } from '../engine/event-log.js'
import { isFile } from '../engine/programs.js'
import { toolCommand } from '../engine/words.js'
import { buildAgent } from './agent.js'
import type { BuiltAgent } from './agent.js'
import { excludesFor } from './excludes.js'
import { copyWithTests, JavaProject } from './project.js'
import { readResults } from './results.js'
import { SurefireLog } from './surefire-log.js'

export interface JUnitOptions {
  /** Default: the project's wrapper, else `mvn`. */
  maven?: string
  /** A folder in `src` to use in place of `test`. The project is then built in a copy. */
  tests?: string
}

const PROPERTIES = [
  // The agent here does JaCoCo's work, and the user's own reports stay as they are.
  'jacoco.skip=true',
  'disableXmlReport=true',
  'surefire.useFile=false',
  'maven.test.failure.ignore=true',
  'failIfNoTests=false',
  // Probes are the whole JVM's.
  'junit.jupiter.execution.parallel.enabled=false',
].map((property) => `-D${property}`)

/** Surefire's totals and the name of each module must be in the output, whatever `.mvn/maven.config` says. */
const LOGGERS = ['plugin.surefire', 'cli.event', 'lifecycle'].map(
  (name) => `-Dorg.slf4j.simpleLogger.log.org.apache.maven.${name}=info`,
)

export function junitDriver(options: JUnitOptions = {}): Driver {
  let maven: string[]
  let dir: string
  let agent: BuiltAgent
  let project: JavaProject
  let surefire: SurefireLog
  return {
    name: options.tests ? `junit-${options.tests}` : 'junit',
    provider: 'jacoco',
    hasBranches: true,
    unitName: 'test classes',
    check({ root }) {
      if (!isFile(join(root, 'pom.xml'))) {
        const isGradle = readdirSync(root).some((name) => /\.gradle(?:\.kts)?$/.test(name))
        throw new OverlapError(`${root} has no pom.xml.`, {
          hint: isGradle
            ? 'junit runs only Maven. A Gradle project needs `test-overlap exec`, with a JaCoCo report for each test.'
            : 'Name the folder of a Maven project.',
        })
      }
      const wrapper = join(root, process.platform === 'win32' ? 'mvnw.cmd' : 'mvnw')
      const command =
        options.maven === undefined ? [isFile(wrapper) ? wrapper : 'mvn'] : toolCommand(options.maven, '--maven')
      maven = [...command, '--batch-mode', '-Dstyle.color=never']
    },
    prepare: [
      {
        name: 'copy',
        run: ({ root, workDir }) => (dir = options.tests ? copyWithTests(root, options.tests, workDir) : root),
      },
      {
        name: 'compile',
        needs: ['copy'],
        async run(context) {
          context.status(`Compiling with Maven${options.tests ? `, with src/${options.tests}` : ''}`)
          const failure = {
            message: `Maven could not build ${context.root}.`,
            hint: 'Check that `mvn test-compile` works there. Name another Maven with --maven.',
          }
          const command = [...maven, '-q', ...PROPERTIES, ...context.args, 'test-compile']
          await context.execOrStop(command, failure, { cwd: dir })
        },
      },
      { name: 'agent', needs: ['compile'], run: async (context) => (agent = await buildAgent(maven, context)) },
    ],
    list({ args, partial }) {
      const filter = args.find((arg) => /^-D(?:test|groups|excludedGroups)=/.test(arg))
      if (filter) partial(`${filter} may have left tests out`)
      project = new JavaProject(dir)
      return [...project.testClasses.keys()].map((id) => ({ id }))
    },
    inputs: () => ({ files: project.files, settings: options }),
    // Two builds cannot share a folder, so parallel jobs are Surefire's own JVMs.
    batch: (units) => [[...units]],
    async run(job) {
      const settings = join(job.dir, 'settings')
      writeFileSync(settings, [job.dir, dir, ...agent.classPath].join('\n'))
      // Surefire adds this to the JVM's arguments whatever the POM has as its argLine.
      const flags = [`-Dmaven.surefire.debug='-javaagent:${agent.jar}=${settings}'`]
      if (job.jobs > 1) flags.push(`-DforkCount=${job.jobs}`)
      const patterns = await excludesFor(job, project, maven)
      if (patterns.length > 0) {
        // Unlike -Dtest, this adds to the POM's own choice of tests.
        writeFileSync(join(job.dir, 'excludes'), patterns.join('\n'))
        flags.push(`-Dsurefire.excludesFile=${join(job.dir, 'excludes')}`)
      }
      surefire = new SurefireLog()
      return job.exec([...maven, ...PROPERTIES, ...LOGGERS, ...flags, ...withoutLogFile(job.args), 'test'], {
        cwd: dir,
        runningTest: EventLog.follow(job),
        onLine: (line) => surefire.add(line),
      })
    },
    collect: (job, outcome) => readResults(job, outcome && { outcome, surefire }, project, agent.classPath),
    finish({ tests, problems = [] }, { isShard }) {
      if (tests.length > 0 || isShard) return
      throw new OverlapError(`Maven ran no JUnit test${problems.length > 0 ? `: ${problems[0]}` : ''}.`, {
        hint: 'Check any filter, and that `mvn test` runs them. JUnit 5 needs Surefire 2.22, and TestNG needs `exec`.',
      })
    },
  }
}

function withoutLogFile(args: readonly string[]): string[] {
  const isFlag = (arg: string): boolean => arg === '-l' || arg === '--log-file'
  return args.filter((arg, at) => !isFlag(arg) && !isFlag(args[at - 1]) && !arg.startsWith('--log-file='))
}
