/** Sends what the user's code prints to standard error, so that standard output holds a report and nothing else. */
export async function withStdoutAside<Result>(step: () => Promise<Result>): Promise<Result> {
  const { stdout, stderr } = process
  const { write } = stdout
  stdout.write = stderr.write.bind(stderr)
  try {
    return await step()
  } finally {
    stdout.write = write
  }
}
