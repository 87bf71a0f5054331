import { join } from 'node:path'
import { test } from 'vitest'
import { example, mustRun, venv } from '../drivers/support'
import { outputOf } from '../support/commands'
import { lacks } from '../support/toolchain'
import { commitAll, edit, restore } from './support'

const python = join(venv, 'python')
const ask = (folder) => folder.json(['affected', '--since', 'HEAD', '--format', 'json'])

/** What a runner prints when it is given the arguments. It must pass. */
async function runAffected(folder, command, args, options) {
  const { code, output } = await folder.exec(command, [...args, ...(await ask(folder)).runner.args], options)
  if (code !== 0) throw new Error(`${command} exited ${code}:\n${output}`)
  return output
}

test.skipIf(lacks(python, '-m', 'pytest', '--version')).concurrent('pytest', async ({ expect }) => {
  const folder = example('python')
  await outputOf(folder, 0, ['pytest', '--python', python])
  commitAll(folder)
  const ran = async () => (await runAffected(folder, python, ['-m', 'pytest', '-v'])).match(/(?<=::)\S+(?= PASSED)/g)
  expect(await ran()).toBe(null)
  edit(folder, 'shop/cart.py', '    return total\n', '    total += 0\n    return total\n')
  expect(await ran()).toEqual(['test_small[0]', 'test_small[5]', 'test_small[99]'])
  folder.write({ 'tests/conftest.py': 'import shop\n' })
  expect(await ask(folder)).toMatchObject({ unknown: ['tests/conftest.py'], tests: { length: 6 }, uncovered: {} })
})

test.skipIf(lacks('g++') || lacks('cmake')).concurrent('gtest', async ({ expect }) => {
  const folder = example('cpp')
  await mustRun(folder, 'cmake', '-B', 'build')
  await mustRun(folder, 'cmake', '--build', 'build')
  await outputOf(folder, 0, 'gtest build')
  commitAll(folder)
  const ran = async () => (await runAffected(folder, folder.path('build/greatest_test'), [])).match(/(?<=OK \] )\S+/g)
  expect(await ran()).toBe(null)
  edit(folder, 'src/greatest.cc', 'b >= c', 'b > c')
  expect(await ran()).toEqual(['Greatest.Second', 'Greatest.Third'])
  restore(folder)
  edit(folder, 'test/greatest_test.cc', '30, 20', '30, 21')
  expect((await ask(folder)).runner.args).toEqual(['--gtest_filter=*'])
  expect(await outputOf(folder, 0, 'who src/greatest.cc:8')).toContain(
    '1 test runs src/greatest.cc:8\n  Greatest.Second',
  )
})

test.skipIf(lacks('mvn') || lacks('javac', '-version')).concurrent('Maven', async ({ expect }) => {
  const rows = `package shop;
class RowsTest {
  @org.junit.jupiter.params.ParameterizedTest
  @org.junit.jupiter.params.provider.ValueSource(ints = {100, 200})
  void rows(int total) { Cart.discounted(total); }
  @org.junit.jupiter.api.Test void cheap() { Cart.discounted(1); }
}`
  const folder = example('java', { 'src/test/java/shop/RowsTest.java': rows })
  const options = { env: { MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' } }
  await outputOf(folder, 0, 'junit', options)
  commitAll(folder)
  edit(folder, 'src/main/java/shop/Cart.java', 'total - 10', '-10 + total')
  await runAffected(folder, 'mvn', ['--batch-mode', 'test'], options)
  const ranIn = (name) =>
    folder.read(`target/surefire-reports/TEST-shop.${name}.xml`).match(/(?<=<testcase name=")[^"]+/g)
  expect([...ranIn('CartTest'), ...ranIn('RowsTest')].sort()).toEqual([
    'large',
    'largeAgain',
    'rows(int)[1]',
    'rows(int)[2]',
  ])
})
