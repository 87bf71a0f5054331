import type { RunTest } from './types.js'

type Named = Pick<RunTest, 'id' | 'name' | 'file' | 'suites' | 'project'>

/** A test's suites' titles, then its own. An older run has them only in the id, where a title may hold ` > ` too. */
export function titlesOf({ id, name, file, suites }: Named): string[] {
  if (suites) return [...suites, name]
  const start = file === null ? -1 : id.indexOf(`${file} > `)
  if (start < 0) return [name]
  const numbered = id.slice(start + `${file} > `.length)
  const title = numbered.endsWith(name) ? numbered : numbered.replace(/ #\d+$/, '')
  const outer = title.slice(0, Math.max(0, title.length - ` > ${name}`.length))
  return [...(title === name ? [] : outer.split(' > ')), name]
}

/** The project that ran a test, where the runner has several. An older run has it only in the id. */
export function projectOf({ id, file, suites, project }: Named): string | null {
  if (suites || file === null || !id.startsWith('[') || id.startsWith(`${file} > `)) return project
  const end = id.indexOf(`] ${file} > `)
  return end < 0 ? null : id.slice(1, end)
}
