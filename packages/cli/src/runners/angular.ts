import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { OverlapError } from '@test-overlap/core'
import { readSource } from '@test-overlap/files'

/** Angular's builder compiles the tests and sets Vitest up for them. Started without it, Vitest fails every file. */
export function refuseAngularBuilder(folder: string, args: readonly string[]): void {
  if (!readSource(join(folder, 'angular.json'))?.includes('@angular/build:unit-test')) return
  const hasOwnConfig =
    readdirSync(folder).some((file) => /^vite(?:st)?\.config\./.test(file)) ||
    args.some((argument) => /^(?:-c|--config)(?:=|$)/.test(argument))
  if (hasOwnConfig) return
  throw new OverlapError("This project's tests run through `ng test`, which test-overlap cannot start.", {
    hint:
      "Add 'test-overlap/vitest' to the reporters in the builder's `runnerConfig` file, and run `ng test`. " +
      'Commands that only read the saved run then work. To start Vitest without Angular, pass --runner vitest.',
  })
}
