// The licences of the libraries that the build bundles.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './workspace.js'

/** The libraries that put code into these esbuild results, in order of name. */
export function librariesIn(results) {
  const folders = results
    .flatMap(({ metafile }) => Object.values(metafile.outputs))
    .flatMap(({ inputs }) => Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0))
    .flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [])
  return [...new Set(folders)]
    .map((folder) => join(root, folder))
    .map((folder) => ({ ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
}

export function licenseIn(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const files = readdirSync(folder).filter((entry) => /^(licen[sc]e|notice)/i.test(entry))
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8'))
  return `${name} ${version} (${license})\n\n${texts.join('\n')}`
}
