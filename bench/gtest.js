// Times `gtest` in its default mode against serial leave-one-out with gcovr, on one generated suite, and checks that
// they agree. It needs g++, GoogleTest and gcovr. Usage: node bench/gtest.js [tests]
import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { isDeepStrictEqual } from 'node:util'

const bin = fileURLToPath(new URL('../dist/bin.js', import.meta.url))
const testCount = Number(process.argv[2] ?? 100)
const MODULES = 5
const cwd = mkdtempSync(join(tmpdir(), 'gtest-bench-'))
const run = (file, args) => execFileSync(file, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' })

function writeSuite() {
  const modules = Array.from({ length: MODULES }, () => '')
  let tests = '#include <gtest/gtest.h>\n'
  for (let index = 0; index < testCount; index++) {
    // Every twentieth test repeats the one before it.
    const rule = index % 20 === 19 ? index - 1 : index
    modules[index % MODULES] +=
      `int Rule${index}(int n) {\n  if (n < 0) {\n    return -1;\n  }\n  return n + ${index};\n}\n`
    tests += `int Rule${rule}(int);\nTEST(Rules, Case${index}) { EXPECT_EQ(Rule${rule}(1), ${rule + 1}); }\n`
  }
  const files = [...modules.map((text, index) => [`rules${index}.cc`, text]), ['rules_test.cc', tests]]
  for (const [name, text] of files) writeFileSync(join(cwd, name), text)
  return files.map(([name]) => name)
}

/** The processor time of this process's children, which other work on the machine does not stretch. Linux only. */
function childSeconds() {
  if (!existsSync('/proc/self/stat')) return NaN
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1).split(' ')
  return (Number(fields[13]) + Number(fields[14])) / 100
}

function time(label, ...flags) {
  const [startedAt, cpuBefore] = [performance.now(), childSeconds()]
  const report = JSON.parse(run(process.execPath, [bin, 'gtest', 'suite', '--format', 'json', ...flags]))
  const [seconds, cpu] = [(performance.now() - startedAt) / 1000, childSeconds() - cpuBefore]
  console.log(`${label.padEnd(34)} ${seconds.toFixed(1).padStart(7)} s ${cpu.toFixed(1).padStart(7)} CPU s`)
  return { seconds, cpu, answer: [report.tests.map(({ id, exclusive }) => [id, exclusive]), report.removable] }
}

try {
  run('g++', ['-O0', '--coverage', ...writeSuite(), '-o', 'suite', '-lgtest', '-lgtest_main', '-pthread'])
  console.log(`${testCount} tests, ${availableParallelism()} core(s), ${run('gcovr', ['--version']).split('\n')[0]}`)
  const fast = time('default (isolated, gcov)')
  const slow = time('leave-one-out, gcovr, one job', '--mode', 'leave-one-out', '--reader', 'gcovr', '--jobs', '1')
  const agree = isDeepStrictEqual(fast.answer, slow.answer)
  console.log(
    `${(slow.seconds / fast.seconds).toFixed(1)} times faster, ${(slow.cpu / fast.cpu).toFixed(1)} by CPU time`,
  )
  console.log(`Exclusive lines and removable tests ${agree ? 'agree' : 'DIFFER'}`)
  process.exitCode = agree ? 0 : 1
} finally {
  rmSync(cwd, { recursive: true, force: true })
}
