import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Folder } from '../support/folder'
import { lacks } from '../support/toolchain'
import { copiesIn, CPP, doubtsIn, PYTHON } from './copies'
import { findings, mustRun, venv } from './support'

// JUnit's suite shares a run in junit.test.ts.
const python = join(venv, 'python')
const withOriginals = (...names) => names.map((name) => [`${name}_copy`, name])
const PYTHON_COPIES = withOriginals(
  'test_plain',
  'test_objects',
  'test_patched',
  'test_fixture',
  'test_member',
  'test_case',
)

test.skipIf(lacks(python, '-c', 'import pytest, coverage'))('pytest', async () => {
  const { code, report } = await findings(new Folder(PYTHON), ['pytest', '--python', python, '--max-copies', '3'])
  expect(report.summary.setAside).toBe(0)
  expect(doubtsIn(report)).toMatchInlineSnapshot(`
    {
      "test_b": "set-up id",
      "test_basket_2": "state basket",
      "test_cached_2": "state cached",
      "test_class_2": "state issued",
      "test_closure_2": "state total",
      "test_db_2": "state db",
      "test_default_2": "state collect",
      "test_dice_2": "random randint",
      "test_dispatch_2": "state shown",
      "test_enum_2": "state FAST",
      "test_env_2": "state os",
      "test_file_2": "state open",
      "test_folder_2": "state tmp_path_factory",
      "test_import_2": "state logging",
      "test_input_2": "state UNSORTED",
      "test_late_2": "set-up request",
      "test_limit_2": "state",
      "test_list_2": "state seen",
      "test_live_2": "state MODE",
      "test_lucky_2": "random random",
      "test_member_2": "state shared",
      "test_name_2": "set-up node",
      "test_rows_2[2]": "computed-row n",
      "test_sells_2": "state SOLD",
      "test_table_2": "state RATES",
      "test_wrapped_2": "state @wrapped",
    }
  `)
  expect(copiesIn(report)).toEqual(PYTHON_COPIES)
  expect([code, report.gate.failures[0].rule]).toEqual([1, 'maxCopies'])
})

test.skipIf(lacks(python, '-c', 'import xdist'))('pytest in several processes finds the same', async () => {
  const folder = new Folder(PYTHON)
  for (const shard of ['1/2', '2/2']) await folder.cli(['pytest', '--python', python, '--shard', shard])
  expect(copiesIn((await findings(folder, ['analyze'])).report)).toEqual(PYTHON_COPIES)
  expect(copiesIn((await findings(folder, ['pytest', '--python', python, '--', '-n', '2'])).report)).toEqual(
    PYTHON_COPIES,
  )
})

test.skipIf(lacks('g++'))('GoogleTest', async () => {
  const folder = new Folder(CPP)
  await mustRun(folder, ...'g++ -c helper.cc'.split(' '))
  await mustRun(
    folder,
    ...'g++ --coverage helper.o till.cc till_test.cc -o suite -lgtest -lgtest_main -pthread'.split(' '),
  )
  const { report } = await findings(folder, ['gtest', 'suite'])
  expect(report.summary.setAside).toBe(0)
  expect(doubtsIn(report)).toMatchInlineSnapshot(`
    {
      "Named.Name2": "set-up current_test_info",
      "Till.Branch2": "state total",
      "Till.Dice2": "random rand",
      "Till.Env2": "state getenv",
      "Till.File2": "state ifstream",
      "Till.Global2": "state calls",
      "Till.Helper2": "unmeasured Helped",
      "Till.Line2": "set-up __LINE__",
      "Till.Mutable2": "state kMemo",
      "Till.Stamp2": "state stamps",
      "Till.Static2": "state last",
    }
  `)
  expect(copiesIn(report)).toEqual(withOriginals('Till.Plain', 'Till.Cart', 'Small.Fixture'))

  if (lacks('ctest')) return
  const alone = ['Global1', 'Global2', 'Env1', 'Env2'].map(
    (name) => `add_test(${name} "${folder.path('suite')}" --gtest_filter=Till.${name})\n`,
  )
  folder.write({ 'CTestTestfile.cmake': alone.join('') })
  const apart = (await findings(folder, ['gtest', '.'])).report
  expect(copiesIn(apart)).toEqual([['Till.Global2', 'Till.Global1']])
  expect(doubtsIn(apart)).toEqual({ 'Till.Env2': 'state getenv' })
})
