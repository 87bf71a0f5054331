import { posix } from 'node:path'

const IS_TIDY = /^[\w-][\w.-]*(?:\/[\w-][\w.-]*)*$/

/** One spelling for each source file: forward slashes, no `./`, and relative to `root` when it lies inside. */
export function sourcePath(path: string, root: string): string {
  if (IS_TIDY.test(path)) return path
  const [file, folder] = [tidy(path), tidy(`${root}/`)]
  return file.startsWith(folder) && folder !== '/' ? file.slice(folder.length) : file
}

function tidy(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/')).replace(/^[a-z]:\//, (drive) => drive.toUpperCase())
}
