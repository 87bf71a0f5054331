import { spawnSync } from 'node:child_process'

/** For `test.skipIf`. Where `REQUIRE_TOOLCHAINS` is set, as in CI, an absent tool is an error instead. */
export function lacks(command, ...args) {
  const isAbsent = spawnSync(command, args.length > 0 ? args : ['--version'], { stdio: 'ignore' }).status !== 0
  if (isAbsent && process.env.REQUIRE_TOOLCHAINS) throw new Error(`${[command, ...args].join(' ')} does not run here`)
  return isAbsent
}
