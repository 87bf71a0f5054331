import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { readSource } from '@test-overlap/files'

const MOST_FILES = 20_000
const PASSED_OVER = /^\.|^(?:node_modules|dist|build|out|coverage|tests?|__\w+__)$|\.(?:test|spec|d|min)\.\w+$/
const EXPORT =
  /\bexport (?:default )?(?:async )?(?:function\*?|const|class) ([\w$]+)|\bexports\.([\w$]+) ?=|\b(?:export|module\.exports ?=) ?\{([\w$,\s]+)\}/g

const byRoot = new Map<string, Map<string, string>>()

/** A source file that exports a name, whether or not any test loads it. The project is read once, when first asked. */
export function exporterIn(root: string, name: string): string | undefined {
  if (!byRoot.has(root)) byRoot.set(root, exportersIn(root))
  return byRoot.get(root)!.get(name)
}

function exportersIn(root: string): Map<string, string> {
  const exporters = new Map<string, string>()
  const folders = ['']
  let files = 0
  for (const folder of folders) {
    for (const entry of entriesOf(join(root, folder)).filter((each) => !PASSED_OVER.test(each.name))) {
      const path = folder + entry.name
      if (entry.isDirectory()) folders.push(`${path}/`)
      else if (/\.[cm]?[jt]sx?$/.test(path) && files++ < MOST_FILES) {
        for (const [, ...found] of (readSource(join(root, path)) ?? '').matchAll(EXPORT)) {
          for (const name of found.find(Boolean)!.split(/[,\s]+/)) if (!exporters.has(name)) exporters.set(name, path)
        }
      }
    }
  }
  return exporters
}

function entriesOf(folder: string): { name: string; isDirectory(): boolean }[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1))
  } catch {
    return []
  }
}
