/** A test binary, and how to start it. */
export interface Target {
  name: string
  /** What CTest puts in front of the binary, such as an emulator. */
  launcher: string[]
  binary: string
  args: string[]
  cwd?: string
  /** Undefined removes a variable. */
  env: Record<string, string | undefined>
  /** Regular expressions. Output that matches one fails the test. */
  failPatterns: string[]
  /** CTest's choice of its tests. Empty for all. */
  filters: string[]
  serial: boolean
}
