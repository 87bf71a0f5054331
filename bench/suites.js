// Test suites that their authors ship inside npm packages, laid out in a scratch folder.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const scratch = process.env.BENCH_DIR ?? join(tmpdir(), 'test-overlap-bench')

const STRYKER = '9.6.1'

const JEST_AND_REACT = [
  'jest@29.7',
  'jest-environment-jsdom@29.7',
  '@babel/core@7',
  '@babel/preset-env@7',
  '@babel/preset-typescript@7',
  '@testing-library/jest-dom@5',
  '@testing-library/react@13',
  'react@18.2',
  'react-dom@18.2',
]
const BABEL_PRESETS = [['@babel/env', { targets: { node: 'current' } }], '@babel/typescript']

export const SUITES = {
  zod: {
    sources: { '.': 'zod@4.1.12' },
    runner: 'vitest',
    command: ['node_modules/vitest/vitest.mjs', 'run'],
    packages: [
      'vitest@4.1.12',
      '@vitest/coverage-v8@4.1.12',
      '@seriousme/openapi-schema-validator@2',
      '@standard-schema/spec@1',
      '@web-std/file@3',
      `@stryker-mutator/core@${STRYKER}`,
      `@stryker-mutator/vitest-runner@${STRYKER}`,
      'typescript@5',
    ],
    files: {
      'package.json': '{ "private": true, "type": "module" }',
      // The one test file that is left out needs a large native package.
      'vitest.config.js': `export default {
        resolve: { alias: [{ find: /^zod(\\/.+)?$/, replacement: import.meta.dirname + '/src$1/index.ts' }] },
        test: { include: ['src/**/*.test.ts'], exclude: ['**/classic/tests/datetime.test.ts'] },
      }`,
    },
    ownCoverage: ['--coverage', '--coverage.reporter=json'],
  },
  'query-core': {
    sources: { '.': '@tanstack/query-core@4.36.1' },
    runner: 'jest',
    command: ['node_modules/jest/bin/jest.js'],
    packages: [
      ...JEST_AND_REACT,
      `@stryker-mutator/core@${STRYKER}`,
      `@stryker-mutator/jest-runner@${STRYKER}`,
      'typescript@5',
    ],
    files: {
      'package.json': '{ "private": true }',
      'jest.config.json': JSON.stringify({
        clearMocks: true,
        moduleNameMapper: { '^@tanstack/query-core$': '<rootDir>/src' },
        testEnvironment: 'jsdom',
        testRegex: 'src/.*\\.test\\.tsx$',
        transform: {
          'tsx?$': ['babel-jest', { presets: BABEL_PRESETS }],
        },
      }),
    },
    ownCoverage: ['--coverage', '--coverageProvider=v8', '--coverageReporters=json'],
  },
  // Two of its tests fail in this layout, and some of its files do not load.
  'react-query': {
    sources: { 'react-query': '@tanstack/react-query@4.36.1', 'query-core': '@tanstack/query-core@4.36.1' },
    runner: 'jest',
    command: ['node_modules/jest/bin/jest.js'],
    packages: [...JEST_AND_REACT, '@babel/preset-react@7', 'react-error-boundary@3', 'use-sync-external-store@1'],
    files: {
      'package.json': '{ "private": true }',
      'jest.config.json': JSON.stringify({
        clearMocks: true,
        moduleNameMapper: { '^@tanstack/(query-core|react-query)$': '<rootDir>/$1/src' },
        testEnvironment: 'jsdom',
        testRegex: 'react-query/src/.*\\.test\\.tsx$',
        roots: ['<rootDir>/react-query'],
        setupFiles: ['<rootDir>/setup.js'],
        // Two tests spy on a re-export, which a getter would not allow.
        transform: {
          'tsx?$': [
            'babel-jest',
            { presets: [...BABEL_PRESETS, '@babel/react'], assumptions: { constantReexports: true } },
          ],
        },
      }),
      'setup.js': "globalThis.TextEncoder = require('node:util').TextEncoder",
    },
    ownCoverage: ['--coverage', '--coverageProvider=v8', '--coverageReporters=json'],
  },
}

/** Installs a suite unless it is there already, and returns its folder. */
export function install(name) {
  const { sources, packages, files } = SUITES[name]
  const cwd = join(scratch, name)
  if (existsSync(join(cwd, 'node_modules', '.package-lock.json'))) return cwd
  const npm = (...args) =>
    execFileSync('npm', [...args, '--silent'], { cwd, encoding: 'utf8', shell: process.platform === 'win32' })
  mkdirSync(cwd, { recursive: true })
  for (const [file, text] of Object.entries(files)) writeFileSync(join(cwd, file), text)
  for (const [folder, source] of Object.entries(sources)) {
    const tarball = npm('pack', source).trim()
    mkdirSync(join(cwd, folder), { recursive: true })
    execFileSync('tar', ['xzf', tarball, '-C', folder, '--strip-components=1', 'package/src'], { cwd })
    rmSync(join(cwd, tarball))
  }
  npm('install', '--save-dev', '--prefer-offline', '--no-audit', ...packages)
  return cwd
}

/** The suites named on the command line, or all of them. */
export function chosenSuites() {
  const named = process.argv.slice(2).filter((argument) => argument in SUITES)
  return named.length > 0 ? named : Object.keys(SUITES)
}
