/** Words quoted for a POSIX shell and `xargs`, or on Windows for PowerShell. */
export function shellLine(words: readonly string[], platform: string): string {
  const quote =
    platform === 'win32'
      ? // PowerShell splits a bare `-Dtest=a.b` at the dot, and takes curly quotes for plain ones.
        (word: string) =>
          /^(?:-[\w-]+|\w[\w./-]*)$/.test(word) ? word : `'${word.replace(/['\u2018-\u201B]/g, '$&$&')}'`
      : (word: string) => (/^[\w./-][\w./:=,@+-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)
  return words.map(quote).join(' ')
}
