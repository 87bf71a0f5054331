import { existsSync } from 'node:fs'
import { beforeAll, describe, expect, test } from 'vitest'
import { Folder } from '../support/folder'
import { lacks } from '../support/toolchain'
import { copiesIn, doubtsIn } from './copies'
import { modularProject } from './maven-modules'
import { example, expectRefusal, findings } from './support'

const CART = 'src/main/java/shop/Cart.java'
const JACOCO = `<plugin><groupId>org.jacoco</groupId><artifactId>jacoco-maven-plugin</artifactId><version>0.8.14</version>
  <executions><execution><goals><goal>prepare-agent</goal></goals></execution></executions></plugin></plugins>`
const ODD = `package shop;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OddTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void rows(int total) { Cart.discounted(total); }

  // test-overlap keep: a reported bug
  @Test
  void kept() { Cart.discounted(500); }

  @Test void throwsDirectly() { Assertions.assertThrows(RuntimeException.class, () -> Cart.check(-1)); }
  @Test void fails() { Assertions.fail(); }
  @Test void idle() { Assertions.assertEquals("yes", System.getProperty("from.pom")); }
  @Test @Disabled void off() {}
}`
const junit4 = (name, tests) => `package shop;\nimport org.junit.*;\npublic class ${name} {\n${tests}\n}`

describe.skipIf(lacks('mvn') || lacks('javac', '-version'))('junit', () => {
  // The listener is built once, in this folder.
  const output = ['--output-dir', new Folder().dir]
  const env = { MAVEN_OPTS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC' }

  test('JUnit 5, with JaCoCo and an argLine in the POM', async () => {
    const folder = example('java', { 'src/test/java/shop/OddTest.java': ODD })
    const argLine =
      '<version>3.5.4</version><configuration><argLine>@{argLine} -Dfrom.pom=yes</argLine></configuration>'
    folder.write({
      'pom.xml': folder.read('pom.xml').replace('</plugins>', JACOCO).replace('<version>3.5.4</version>', argLine),
    })
    const found = await findings(folder, ['junit', ...output], { env })

    // Whichever test comes first, it is not given the static initialiser.
    expect(found.duplicates).toContainEqual(['shop.CartTest#large', 'shop.CartTest#largeAgain'])
    // JaCoCo alone misses line 11, whose call throws.
    expect(found.report.subsets.map(({ test, of }) => [test, of])).toEqual([
      ['shop.OddTest#throwsDirectly', 'shop.CartTest#negative'],
    ])
    expect(found.setAside).toEqual({
      'shop.OddTest#fails': 'failed',
      'shop.OddTest#idle': 'no-coverage',
      'shop.OddTest#off': 'skipped',
    })
    expect(found.kept).toEqual({ 'shop.OddTest#kept': 'a reported bug' })
    expect(found.report.tests.find(({ id }) => id === 'shop.OddTest#rows(int)[2]')).toMatchObject({ rows: 2, line: 9 })
    expect(found.code).toBe(1)
    expect(existsSync(folder.path('target/jacoco.exec'))).toBe(false)
  })

  test('--novelty, with JUnit 4', async () => {
    const model = example('java')
    const pom = model
      .read('pom.xml')
      .replace(/org.junit.jupiter|junit-jupiter/g, 'junit')
      .replace('5.14.2', '4.13.2')
    const call = (name, ...totals) =>
      `@Test public void ${name}() { ${totals.map((n) => `Cart.discounted(${n});`).join(' ')} }`
    const folder = new Folder({
      'pom.xml': pom,
      [CART]: model.read(CART),
      'src/test.old/java/shop/OldTest.java': junit4('OldTest', call('large', 100) + call('small', 1)),
      'src/test.new/java/shop/NewTest.java': junit4('NewTest', call('large', 200) + call('both', 1, 100)),
    })
    expect(await folder.json(['junit', '--novelty', '--format', 'json', ...output], { env })).toEqual({
      count: 1,
      tests: ['shop.NewTest#both'],
      setAside: [],
    })
    expect([existsSync(folder.path('src/test')), existsSync(folder.path('target'))]).toEqual([false, false])
  })

  describe('several modules', () => {
    const run = (folder, flags, modules) =>
      findings(folder, ['junit', ...output, ...flags, '--', '-q', '-pl', modules], { env })
    let folder, whole
    beforeAll(async () => {
      folder = new Folder(modularProject(example('java').read('pom.xml')))
      whole = await run(folder, [], 'a,b,testng')
    })
    const placeOf = (id) =>
      whole.report.tests.filter((each) => each.id === id).map(({ file, line }) => `${file}:${line}`)

    test('classes and tests of one name stay in their modules', () => {
      expect(whole.exclusive).toMatchObject({
        'RateTest#high': { 'a/src/main/java/Rate.java': [3] },
        'RateTest#high #2': { 'b/src/main/java/Rate.java': [3] },
      })
      expect(placeOf('RateTest#high #2')).toEqual(['b/src/test/java/RateTest.java:3'])
      expect(whole.kept).toEqual({ 'RateTest#zero': 'free of charge' })
    })

    test('a process that @BeforeAll starts sets aside the tests of its class alone', () => {
      expect(whole.setAside).toEqual({ 'AppTest#one': 'unseen-work', 'AppTest#two': 'unseen-work' })
    })

    test('copies have the same class, annotations and body, and share no state', () => {
      expect(doubtsIn(whole.report)).toMatchInlineSnapshot(`
        {
          "counter2": "state last",
          "dice2": "random Random",
          "field2": "state @TestInstance",
          "file2": "state File",
          "flip2": "state OPEN",
          "inherited2": "state made",
          "lane2": "state Lane",
          "list2": "state SEEN",
          "name2(TestInfo)": "set-up TestInfo",
          "property2": "state System",
          "two": "unmeasured",
        }
      `)
      expect(copiesIn(whole.report)).toEqual([
        ['plain_copy', 'plain'],
        ['values_copy', 'values'],
      ])
    })

    test('the methods that the compiler adds to an enum count for no test', () => {
      expect(whole.duplicates).toContainEqual(['more.WideTest#odd', 'more.WideTest#byName'])
    })

    test("TestNG's tests are reported as unseen, and their failure fails the command", () => {
      expect(whole.report.run.problems[0]).toContain('1 test of the module testng was not seen')
      expect(whole.code).toBe(1)
    })

    test('shards run exactly the tests of the whole', async () => {
      const parts = [await run(folder, ['--shard', '1/2'], 'a,b'), await run(folder, ['--shard', '2/2'], 'a,b')]
      const idsOf = ({ report }) => report.tests.map(({ id }) => id)
      expect(parts.flatMap(idsOf).sort()).toEqual(idsOf(whole).sort())
      // Only `a` has replaced the default that excludes nested classes.
      expect(idsOf(whole).filter((id) => /\$In.Test/.test(id))).toEqual(['RateTest$InATest#low'])
    })

    test('a module with forkCount 0 is refused by name', async () => {
      const result = await folder.cli(['junit', ...output, '--', '-pl', 'a,unforked'], { env })
      expectRefusal(expect, result, /the module unforked ran without the listener[^]*forkCount 0/)
    })
  })

  test('no POM, no Maven and a failed build are refused', async () => {
    expectRefusal(expect, await new Folder().cli(['junit']), /has no pom.xml/)
    expectRefusal(expect, await new Folder({ 'build.gradle.kts': '' }).cli(['junit']), /Gradle project needs .*exec/)
    const folder = example('java', { [CART]: 'class {' })
    expectRefusal(expect, await folder.cli(['junit', '--maven', 'no-such-mvn']), /Cannot start no-such-mvn/)
    expectRefusal(expect, await folder.cli(['junit'], { env }), /Cart.java[^]*Maven could not build/)
  })
})
