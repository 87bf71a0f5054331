import { JAVA } from './copies'

const RATE = `class Rate {
  static int of(int amount) { if (amount > 9)
      return 2;
    return 1;
  }
}`

const testClass = (name, body) => `import org.junit.jupiter.api.*;\nclass ${name} {\n${body}\n}\n`
const HIGH = '@Test void high() { Assertions.assertEquals(2, Rate.of(10)); }'
const low = (name) => `@Test void ${name}() { Assertions.assertEquals(1, Rate.of(1)); }`
const nested = (name) => `static class ${name} { ${low('low')} }`

const APP_TEST = `static Process child;
@BeforeAll static void start() throws Exception { child = new ProcessBuilder("sort").start(); }
@AfterAll static void stop() { child.destroy(); }
${low('one')}
${low('two')}`

const OWN_EXCLUDES = `<build><plugins><plugin><artifactId>maven-surefire-plugin</artifactId>
  <configuration><excludes><exclude>**/Slow*</exclude></excludes></configuration></plugin></plugins></build>`
const TESTNG = `<dependencies><dependency><groupId>org.testng</groupId><artifactId>testng</artifactId>
  <version>7.10.2</version><scope>test</scope></dependency></dependencies>`

/** Two modules with the very same class and tests of the same names, one with TestNG, and one that starts no JVM. */
export function modularProject(singlePom) {
  const [junit] = /<dependencies>[^]*<\/dependencies>/.exec(singlePom)
  const own = {
    a: junit + OWN_EXCLUDES,
    b: junit,
    testng: TESTNG,
    unforked: `${junit}<properties><forkCount>0</forkCount></properties>`,
  }
  const modules = Object.keys(own).map((name) => `<module>${name}</module>`)
  const pom = ([name, settings]) => [
    `${name}/pom.xml`,
    `<project><modelVersion>4.0.0</modelVersion><artifactId>${name}</artifactId>${settings}
    <parent><groupId>example</groupId><artifactId>shop</artifactId><version>1</version></parent></project>`,
  ]
  return {
    'pom.xml': singlePom.replace(junit, `<packaging>pom</packaging><modules>${modules.join('')}</modules>`),
    ...Object.fromEntries(Object.entries(own).map(pom)),
    ...Object.fromEntries(Object.entries(JAVA).map(([path, text]) => [`b/${path}`, text])),
    'a/src/main/java/Rate.java': RATE,
    'a/src/test/java/RateTest.java': testClass('RateTest', `${HIGH}\n${nested('InATest')}`),
    'a/src/test/java/SlowTest.java': testClass('SlowTest', low('never')),
    'b/src/main/java/Rate.java': RATE,
    'b/src/test/java/AppTest.java': testClass('AppTest', APP_TEST),
    'b/src/test/java/RateTest.java': testClass(
      'RateTest',
      `${HIGH}\n// test-overlap keep: free of charge\n${low('zero')}`,
    ),
    'b/src/test/java/WideTest.java': testClass('WideTest', `${low('low')}\n${nested('InBTest')}`),
    // Surefire's pattern for the class above would match this one too.
    'b/src/test/java/more/WideTest.java': `package more; ${testClass('WideTest', '@Test void odd() { Parity.of(1); }\n@Test void byName() { Parity.of(1); Parity.valueOf("ODD"); }')}`,
    'b/src/main/java/more/Parity.java': 'package more;\nenum Parity { ODD;\nstatic int of(int n) { return n % 2; } }',
    'testng/src/test/java/OldTest.java':
      'public class OldTest { @org.testng.annotations.Test public void it() { throw new Error(); } }',
    'unforked/src/test/java/InMavenTest.java': testClass('InMavenTest', '@Test void it() { Assertions.fail(); }'),
  }
}
