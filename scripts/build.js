// Bundles the workspace's packages into dist/, the one package that users install.
import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, relative } from 'node:path'
import { build } from 'esbuild'
import { librariesIn, licenseIn } from './licenses.js'
import { strykerPlugin } from './stryker-plugin.js'
import { filesIn, root } from './workspace.js'

const dist = join(root, 'dist')
const { dependencies, devDependencies, peerDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

// These are bundled into the HTML report's script.
const IN_PAGE = ['diff', 'preact']
const pageLicenses = IN_PAGE.map((name) => licenseIn(join(root, 'node_modules', name)))

const captureHash = createHash('sha1')
for (const name of ['behaviour', 'capture', 'edit', 'files', 'syntax']) {
  for (const file of filesIn(`packages/${name}/src`)) captureHash.update(readFileSync(file))
}

const common = {
  absWorkingDir: root,
  outdir: dist,
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  format: 'esm',
  metafile: true,
  // A library in devDependencies is bundled. One in dependencies is installed, and is loaded where it is needed.
  external: Object.keys({ ...dependencies, ...peerDependencies }),
  define: { BUILD_ID: JSON.stringify(captureHash.digest('hex')) },
}

rmSync(dist, { recursive: true, force: true })
const results = await Promise.all([
  // These meet in one process, so they share chunks.
  build({
    ...common,
    splitting: true,
    plugins: [strykerPlugin],
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'\nconst require = requireFrom(import.meta.url);",
    },
    entryPoints: {
      index: 'packages/cli/src/api/index.ts',
      bin: 'packages/cli/src/bin.ts',
      eslint: 'packages/cli/src/eslint/index.ts',
      vitest: 'packages/vitest/src/index.ts',
      'jest-reporter': 'packages/jest/src/reporter.ts',
      'launch-vitest': 'packages/vitest/src/programs/launch.ts',
      'launch-jest': 'packages/jest/src/programs/launch.ts',
      'replay-vitest': 'packages/vitest/src/programs/replay.ts',
      'replay-jest': 'packages/jest/src/programs/replay.ts',
    },
  }),
  // A worker may start for every test file, so each of these is one file with only what it uses.
  build({
    ...common,
    entryPoints: {
      jest: 'packages/jest/src/index.ts',
      'vitest-worker': 'packages/vitest/src/worker/node.ts',
      'vitest-browser': 'packages/vitest/src/worker/browser.ts',
      'vitest-workerd': 'packages/vitest/src/worker/workerd.ts',
      'vitest-global-setup': 'packages/vitest/src/global-setup.ts',
      'jest-runtime': 'packages/jest/src/runtime.ts',
      'vitest-replay': 'packages/vitest/src/worker/replay.ts',
      'jest-replay': 'packages/jest/src/replay-runtime.ts',
      'build-table': 'packages/capture/src/blocks/build-table.ts',
    },
  }),
  build({
    ...common,
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    entryPoints: { 'jest-test-runner': 'packages/jest/src/test-runner.cts' },
  }),
  // Every HTML report holds a copy of these.
  build({
    absWorkingDir: root,
    outdir: dist,
    bundle: true,
    minify: true,
    metafile: true,
    target: 'es2023',
    banner: { js: `/*! This script bundles:\n\n${pageLicenses.join('\n').replaceAll('\r', '')}*/` },
    entryPoints: [
      { in: 'packages/page/src/main.tsx', out: 'page' },
      { in: 'packages/page/src/styles/index.css', out: 'page' },
    ],
  }),
])
chmodSync(join(dist, 'bin.js'), 0o755)

const bundled = librariesIn(results)
const twice = bundled.find(({ name }) => name in dependencies)
if (twice) throw new Error(`${twice.name} is both bundled and installed. Move it to devDependencies.`)
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), bundled.map(({ folder }) => licenseIn(folder)).join('\n'))

if (!process.argv.includes('--no-types')) emitTypes()

function emitTypes() {
  const types = join(dist, 'types')
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', types]
  execFileSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: 'inherit' })
  // The workspace's package names mean nothing once installed.
  for (const file of filesIn('dist/types')) {
    const rewritten = readFileSync(file, 'utf8').replace(
      /(['"])@test-overlap\/(\w+)(?:\/(\w+))?\1/g,
      (_, quote, name, part = '') => {
        const target = relative(dirname(file), join(types, name, 'src', part, 'index.js'))
        return `${quote}${target.replaceAll('\\', '/')}${quote}`
      },
    )
    // No public type comes from these libraries, but a project without `skipLibCheck` would miss them.
    const excused = rewritten.replace(/^import .* from '(.*)';$/gm, (line, name) =>
      name in devDependencies && !(name in peerDependencies) ? `// @ts-ignore: it is not installed\n${line}` : line,
    )
    writeFileSync(file, excused)
  }
}
