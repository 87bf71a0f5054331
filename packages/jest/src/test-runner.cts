// Stands in for the project's `testRunner`. Jest may pass this file through the user's transformer, so it stays
// small and plain, and leaves the work to the runtime.
module.exports = function runTestFile(...args: unknown[]): unknown {
  const runtime = args[3] as { testOverlap(args: unknown[]): unknown }
  return runtime.testOverlap(args)
}
