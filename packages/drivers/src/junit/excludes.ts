import { join } from 'node:path'
import { readSource } from '@test-overlap/files'
import { findElements, parseXml } from '@test-overlap/formats'
import type { XmlElement } from '@test-overlap/formats'
import type { Job } from '../contract.js'
import { fileContains, isInside } from '../engine/files.js'
import type { JavaProject } from './project.js'

const EFFECTIVE_POM = 'org.apache.maven.plugins:maven-help-plugin:3.5.1:effective-pom'
/** What Surefire excludes, until it is given any exclusion at all. */
const NESTED_CLASSES = '**/*$*'

/**
 * The patterns that keep other jobs' classes out of this one. They only save time, since results are sorted by class
 * afterwards. So where a pattern might change what else runs, it is left out.
 */
export async function excludesFor(job: Job, project: JavaProject, maven: readonly string[]): Promise<string[]> {
  const wanted = job.units.map(({ id }) => id)
  // Surefire matches the end of a path, so excluding `CartTest` would exclude `shop.CartTest` too.
  const endings = new Set(wanted.flatMap((name) => name.split('.').map((_, at, parts) => parts.slice(at).join('.'))))
  // A suite can be the only way in which the classes that it names are run.
  const signs = ['Suite', '/Categories;', ...(project.ownsStrays(wanted) ? ['/RunWith;', 'cucumber'] : [])]
  const isSuite = (file: string): boolean => fileContains(file, ...signs)
  const others = [...project.testClasses].filter(([name, files]) => !endings.has(name) && !files.some(isSuite))
  if (others.length === 0) return []

  const folders = await foldersWithOwnExcludes(job, project, maven)
  if (folders === null) return []
  const pathOf = (name: string): string => name.replaceAll('.', '/')
  const outer = others.map(([name]) => `${pathOf(name)}.java`)
  if (folders.length === 0) return [NESTED_CLASSES, ...outer]
  const runsNested = (file: string): boolean => folders.some((folder) => isInside(folder, file))
  const kinds = wanted.map((name) => ({ name, files: project.testClasses.get(name)! }))
  if (kinds.some(({ files }) => files.some(runsNested) && !files.every(runsNested))) return []
  const nested = [
    ...others.map(([name]) => name),
    ...kinds.filter(({ files }) => !runsNested(files[0])).map(({ name }) => name),
  ]
  return [...outer, ...nested.map((name) => `${pathOf(name)}$*.java`)]
}

/** The test folders of the modules that have replaced Surefire's default. Null where Maven does not say. */
async function foldersWithOwnExcludes(
  job: Job,
  project: JavaProject,
  maven: readonly string[],
): Promise<string[] | null> {
  if (job.args.some((arg) => arg.includes('surefire.excludes'))) return null
  const output = join(job.dir, 'effective-pom.xml')
  await job.exec([...maven, '-q', ...job.args, EFFECTIVE_POM, `-Doutput=${output}`], { cwd: project.dir, timed: false })
  const text = readSource(output)
  if (text === null) return null
  const root = parseXml(text, output)
  const folders: string[] = []
  for (const module of root.name === 'project' ? [root] : root.children) {
    const [build] = below(module, 'build')
    const plugins = below(build, 'plugins', 'plugin')
    const surefire = plugins.find((plugin) => below(plugin, 'artifactId')[0]?.text === 'maven-surefire-plugin')
    if (!surefire) continue
    if (findElements(surefire, 'excludesFile').length > 0) return null
    if (below(module, 'properties')[0]?.children.some(({ name }) => name.startsWith('surefire.excludes'))) return null
    const hasOwn = below(surefire, 'executions', 'execution').map((execution) =>
      below(execution, 'configuration', 'excludes').some((it) => it.children.length > 0 || it.text.trim() !== ''),
    )
    if (hasOwn.includes(true) && hasOwn.includes(false)) return null
    if (hasOwn.includes(true)) folders.push(below(build, 'testOutputDirectory')[0].text)
  }
  return folders
}

function below(element: XmlElement | undefined, ...[name, ...rest]: string[]): XmlElement[] {
  const children = element?.children.filter((child) => child.name === name) ?? []
  return rest.length === 0 ? children : children.flatMap((child) => below(child, ...rest))
}
