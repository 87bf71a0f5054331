import { beforeAll, describe, expect, test } from 'vitest'
import { Folder } from '../support/folder'
import { lacks } from '../support/toolchain'
import { findings, mustRun } from './support'

const TAX = `#include <cstdlib>
#include <string>
#include <sys/wait.h>
#include <unistd.h>
int Tax(int amount) {
  if (amount > 9)
    return 2;
  return 1;
}
int TaxInChild(int amount) {
  if (fork() == 0) _exit(Tax(amount));
  int status;
  wait(&status);
  return WEXITSTATUS(status);
}
`
const TAX_TEST = `#include <gtest/gtest.h>
int Tax(int), TaxInChild(int), Total(int);
TEST(Tax, High) { EXPECT_EQ(Total(10), 12); }
TEST(Tax, Low) { EXPECT_EQ(Total(1), 2); }
TEST(Env, Arrives) { EXPECT_STREQ(getenv("ZONE"), "north-east"); EXPECT_EQ(getenv("HOME"), nullptr); Tax(1); }
TEST(Child, High) { EXPECT_EQ(TaxInChild(10), 2); }
TEST(Child, Low) { EXPECT_EQ(TaxInChild(1), 1); }
int Shell() { return std::system("exit 0"); }
TEST(Child, ByHelper) { EXPECT_EQ(Shell() + Tax(1), 1); }
TEST(Launched, Arrives) { EXPECT_STREQ(getenv("BY"), "launcher"); Tax(1); }
TEST(Scripted, Runs) { Tax(1); }
TEST(Noisy, Warns) { puts("LEAK"); Tax(1); }
TEST(Never, Runs) { FAIL(); }
bool isUsed;
TEST(Order, First) { EXPECT_FALSE(isUsed); isUsed = Tax(1); }
TEST(Order, Second) { EXPECT_FALSE(isUsed); isUsed = Tax(1); }
`
// The third is what CMake 4.4 writes for a discovered test.
const ctestFile = (suite) => `add_test(env "${suite}")
set_tests_properties(env PROPERTIES ENVIRONMENT "GTEST_FILTER=Tax.*:Env.*:Child.*;ZONE=north"
  ENVIRONMENT_MODIFICATION "ZONE=string_append:-east;HOME=unset:")
add_test(launched cmake -E env BY=launcher "${suite}" --gtest_filter=Launched.*)
add_test(scripted cmake -D "TEST_EXECUTABLE=${suite}" -D TEST_EXECUTOR= -D TEST_FILTER=Scripted.Runs -P LaunchTest.cmake)
add_test(noisy "${suite}" --gtest_filter=Noisy.*)
set_tests_properties(noisy PROPERTIES FAIL_REGULAR_EXPRESSION LEAK)
`

describe.skipIf(lacks('g++') || lacks('ctest') || process.platform === 'win32')('a suite that CTest sets up', () => {
  let folder, found
  const byName = (pick) => Object.fromEntries(found.report.tests.map((each) => [each.name, pick(each)]))

  beforeAll(async () => {
    folder = new Folder({
      'src/tax.cc': TAX,
      'src/total.cc': 'int Tax(int);\nint Total(int amount) { return amount + Tax(amount); }\n',
      'test/tax.cc': TAX_TEST,
    })
    folder.write({ 'test/CTestTestfile.cmake': ctestFile(folder.path('test/suite')) })
    // Each `tax.cc` is compiled in its own folder, so the compiler gives both the same name.
    const link = 'g++ --coverage tax.cc ../src/*.o -o suite -lgtest -lgtest_main -pthread'
    await mustRun(folder, 'sh', '-c', `cd src && g++ --coverage -c *.cc && cd ../test && ${link}`)
    found = await findings(folder, ['gtest', 'test'])
  })

  test('its environment, filters, launchers and failure patterns hold', () => {
    const passing = 'Tax.High Tax.Low Env.Arrives Child.High Child.Low Child.ByHelper Launched.Arrives Scripted.Runs'
    expect(byName(({ status }) => status)).toEqual({
      ...Object.fromEntries(passing.split(' ').map((name) => [name, 'passed'])),
      'Noisy.Warns': 'failed',
    })
  })

  test('a source file with the name of the test file is measured', () => {
    expect(byName(({ file, exclusive }) => [file, exclusive])['Tax.High']).toEqual([
      'test/tax.cc',
      { 'src/tax.cc': [7] },
    ])
  })

  test('tests that start a process are set aside', () => {
    const unseen = found.report.tests.filter(({ setAside }) => setAside === 'unseen-work')
    expect(unseen.map(({ name }) => name)).toEqual(['Child.High', 'Child.Low', 'Child.ByHelper'])
  })

  test('a binary that fails only as a whole fails the command', async () => {
    const { code, report } = await findings(folder, ['gtest', 'test/suite', '--filter', 'Order.*'])
    expect([code, report.run.problems]).toEqual([1, ['suite fails when its tests run together']])
  })
})
