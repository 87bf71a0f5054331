// Stands in for the project's `testRunner`. Jest may pass this file through the user's transformer, so it stays
// small and plain, and leaves the work to the runtime.
module.exports = function runTestFile(...args: unknown[]): unknown {
  const runtime = args[3] as { testOverlap?(args: unknown[]): unknown }
  if (runtime.testOverlap) return runtime.testOverlap(args)

  const original = require((args[1] as { testOverlap: { testRunner: string } }).testOverlap.testRunner)
  return (original.default || original)(...args).then((result: object) =>
    Object.assign(result, { testOverlap: { failure: 'Jest did not use the runtime that its config names' } }),
  )
}
