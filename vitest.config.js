import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url))
const stryker = fileURLToPath(new URL('node_modules/@stryker-mutator/instrumenter/dist/src', import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@test-overlap\/(\w+)(\/\w+)?$/, replacement: `${packages}/$1/src$2/index.ts` },
      { find: '#stryker', replacement: stryker },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/*/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/fixtures/**'],
    globalSetup: 'test/support/scratch.ts',
    // Most tests wait for a real runner, so every core can have a worker.
    maxWorkers: '100%',
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
})
