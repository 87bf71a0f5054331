import { copyFileSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { Folder } from '../support/folder'
import { lacks } from '../support/toolchain'
import { example, expectRefusal, findings, mustRun, venv } from './support'

const LINK = ['-lgtest', '-lgtest_main', '-pthread']
const EXCLUSIVE = { 'Greatest.Second': { 'src/greatest.cc': [8] }, 'Greatest.Third': { 'src/greatest.cc': [10] } }

describe.skipIf(lacks('g++') || lacks('cmake'))('the example', () => {
  let folder
  const binary = 'build/greatest_test'
  const objects = 'build/CMakeFiles/greatest_test.dir'
  const buildFiles = () =>
    readdirSync(folder.path('build'), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => [name, readFileSync(join(parentPath, name), 'latin1').slice(0, 5000)])

  beforeAll(async () => {
    folder = example('cpp')
    await mustRun(folder, 'cmake', '-B', 'build')
    await mustRun(folder, 'cmake', '--build', 'build')
  })

  test('a build folder gives the duplicate, gates, and stays as it was', async () => {
    const before = buildFiles()
    const env = { GTEST_TOTAL_SHARDS: '2', GTEST_SHARD_INDEX: '0' }
    const found = await findings(folder, ['gtest', 'build', '--max-duplicates', '0'], { env })
    expect(found).toMatchObject({ code: 1, duplicates: [['Greatest.First', 'Greatest.FirstAgain']], notes: '' })
    expect(found.exclusive).toEqual(EXCLUSIVE)
    expect(buildFiles()).toEqual(before)
  })

  test.for([
    { reader: 'gcov', gcovr: null, mode: 'leave-one-out' },
    { reader: 'gcovr', gcovr: '/usr/bin/gcovr', mode: 'isolated' },
    { reader: 'gcovr-text', gcovr: '/usr/bin/gcovr', mode: 'isolated' },
    { reader: 'gcovr', gcovr: join(venv, 'gcovr'), mode: 'isolated' },
    { reader: 'gcovr-text', gcovr: join(venv, 'gcovr'), mode: 'isolated' },
  ])('$mode with $reader from $gcovr agrees', async ({ reader, gcovr, mode }, { skip }) => {
    skip(gcovr !== null && lacks(gcovr))
    const flags = ['--mode', mode, '--reader', reader, ...(gcovr ? ['--gcovr', gcovr] : [])]
    const { exclusive, removable } = await findings(folder, ['gtest', binary, ...flags])
    expect({ exclusive, removable }).toEqual({ exclusive: EXCLUSIVE, removable: ['Greatest.FirstAgain'] })
  })

  test('shards merge into the whole', async () => {
    for (const shard of ['1/2', '2/2']) await folder.cli(['gtest', binary, '--shard', shard, '--output-dir', 'parts'])
    expect((await findings(folder, ['analyze', 'parts'])).removable).toEqual(['Greatest.FirstAgain'])
  })

  test('a launcher that drops the environment still gets coverage', async () => {
    const wrap = 'env -i PATH=/usr/bin:/bin'
    expect((await findings(folder, ['gtest', binary, '--wrap', wrap])).exclusive).toEqual(EXCLUSIVE)
  })

  test.for([
    [['build/none'], /does not exist/],
    [['CMakeLists.txt'], /did not list its tests/],
    [[binary, '--filter', 'Nope.*'], /matches no test/],
    [[binary, '--gcov', 'no-such-gcov'], /Cannot run no-such-gcov/],
    [[binary, '--root', 'test'], /No code under .* is measured/],
    [[binary, '--mode', 'leave-one-out', '--quality-gate'], /needs tests to be compared/],
  ])('%j is refused', async ([args, message]) => {
    expectRefusal(expect, await folder.cli(['gtest', ...args]), message)
  })

  test.skipIf(lacks('clang++') || lacks('llvm-cov') || lacks('gcovr'))('a Clang build agrees', async () => {
    const sources = ['src/greatest.cc', 'test/greatest_test.cc']
    await mustRun(folder, 'clang++', '--coverage', '-Isrc', ...sources, '-o', 'by_clang', ...LINK)
    expect((await findings(folder, ['gtest', 'by_clang'])).exclusive).toEqual(EXCLUSIVE)
  })

  test('a binary without coverage, and stale or missing notes, are refused', async () => {
    folder.write({ 'plain.cc': '' })
    await mustRun(folder, 'g++', 'plain.cc', '-o', 'plain', '-lgtest_main', '-lgtest', '-pthread')
    expectRefusal(expect, await folder.cli(['gtest', 'plain']), /wrote no coverage data/)
    const notes = folder.path(objects, 'src/greatest.cc.gcno')
    await mustRun(folder, 'g++', '--coverage', '-c', 'src/greatest.cc', '-o', 'again.o')
    copyFileSync(folder.path('again.gcno'), notes)
    expectRefusal(expect, await folder.cli(['gtest', binary]), /greatest.cc.gcno is stale/)
    rmSync(notes)
    expectRefusal(expect, await folder.cli(['gtest', binary]), /greatest.cc.gcno is missing/)
  })
})

const SHOP = `#include <cstdlib>
int Seed() { return 7; }
int seed = Seed();
int Sign(int n) {
  if (n < 0) return -1;
  return 1;
}
int Cached() {
  static int value;
  if (value) {
    return value;
  }
  return value = 4;
}
void Check(bool ok) {
  if (!ok) std::abort();
}
int Half(int n) { return n / 2; }
int Third(int n) { return n / 3; }
`
const SHOP_TEST = `#include <gtest/gtest.h>
#include <unistd.h>
int Sign(int), Cached(), Half(int), Third(int);
void Check(bool);
template <class T> struct Typed : testing::Test {};
using Types = testing::Types<int, long>;
TYPED_TEST_SUITE(Typed, Types);
TYPED_TEST(Typed, Halves) { EXPECT_EQ(Half(4), 2); }
struct Rows : testing::TestWithParam<int> {};
TEST_P(Rows, Thirds) { EXPECT_EQ(Third(GetParam()), 1); }
INSTANTIATE_TEST_SUITE_P(All, Rows, testing::Values(3, 4));
TEST(Sign, Plus) { EXPECT_EQ(Sign(1), 1); }
TEST(Sign, PlusAgain) { EXPECT_EQ(Sign(2), 1); }
// test-overlap keep: a reported bug
TEST(Sign,
     Kept) { EXPECT_EQ(Sign(3), 1); }
// test-overlap keep: smoke tests
struct Smoke : testing::Test {};
TEST_F(Smoke, Sign) { EXPECT_EQ(Sign(4), 1); }
TEST(Cache, Cold) { EXPECT_EQ(Cached(), 4); }
TEST(Cache, Warm) { EXPECT_EQ(Cached(), 4); }
void ExpectRefusal() { EXPECT_DEATH(Check(false), ""); }
TEST(Odd, Dies) { Sign(1); ExpectRefusal(); }
TEST(Odd, Idle) {}
TEST(Odd, DISABLED_Off) {}
TEST(Odd, Skips) { GTEST_SKIP(); }
TEST(Odd, Fails) { EXPECT_EQ(Sign(-1), 1); }
TEST(Odd, Crashes) { Check(false); }
TEST(Odd, Quits) { _exit(0); }
TEST(Odd, Hangs) { pause(); }
bool isReady;
TEST(Order, Sets) { isReady = Sign(1); }
TEST(Order, Needs) { EXPECT_EQ(isReady, Sign(1)); }
`

describe.skipIf(lacks('g++'))('awkward tests', () => {
  let folder
  const setAside = {
    'Odd.Dies': 'unseen-work',
    'Odd.Idle': 'no-coverage',
    'Odd.DISABLED_Off': 'skipped',
    'Odd.Skips': 'skipped',
    'Odd.Fails': 'failed',
    'Odd.Crashes': 'failed',
    'Odd.Quits': 'failed',
    'Odd.Hangs': 'failed',
    'Order.Sets': 'unseen-work',
    'Order.Needs': 'unseen-work',
  }

  beforeAll(async () => {
    folder = new Folder({ 'shop.cc': SHOP, 'shop_test.cc': SHOP_TEST })
    await mustRun(folder, 'g++', '--coverage', 'shop.cc', 'shop_test.cc', '-o', 'suite', ...LINK)
  })

  test('isolated sets them aside, and sees the shared state', async () => {
    const found = await findings(folder, ['gtest', 'suite', '--timeout', '3'])
    expect(found.setAside).toEqual({ ...setAside, 'Cache.Cold': 'unseen-work', 'Cache.Warm': 'unseen-work' })
    expect(found).toMatchObject({ code: 1, duplicates: [['Sign.Plus', 'Sign.PlusAgain']] })
    expect(found.removable).toEqual(['Sign.PlusAgain'])
    expect(found.kept).toEqual({ 'Sign.Kept': 'a reported bug', 'Smoke.Sign': 'smoke tests' })
    expect(found.notes).toContain('shop.cc:11, runs only when they run together')
  })

  test('leave-one-out removes one twin, and gives the cache hit to both of its tests', async () => {
    const found = await findings(folder, ['gtest', 'suite', '--timeout', '3', '--mode', 'leave-one-out'])
    expect(found.setAside).toEqual(setAside)
    expect(found.removable).toEqual(['Sign.PlusAgain'])
    expect(found.exclusive).toEqual({
      'Cache.Cold': { 'shop.cc': [11] },
      'Cache.Warm': { 'shop.cc': [11] },
    })
  })

  test('several binaries are one suite', async () => {
    copyFileSync(folder.path('suite'), folder.path('copy'))
    const { duplicates } = await findings(folder, ['gtest', 'suite', 'copy', '--', '--gtest_filter=Sign.Plus*'])
    expect(duplicates.flat().sort()).toEqual(
      ['[copy]', '[suite]'].flatMap((name) => [`${name} Sign.Plus`, `${name} Sign.PlusAgain`]),
    )
  })
})
