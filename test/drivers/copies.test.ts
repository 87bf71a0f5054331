import { join } from 'node:path'
import { expect, test } from 'vitest'
import { Folder } from '../support/folder'
import { lacks } from '../support/toolchain'
import { copiesIn, CPP, PYTHON } from './copies'
import { findings, mustRun, venv } from './support'

// JUnit's suite shares a run in junit.test.ts.
const python = join(venv, 'python')
const withOriginals = (...names) => names.map((name) => [`${name}_copy`, name])

test.skipIf(lacks(python, '-c', 'import pytest, coverage'))('pytest', async () => {
  const { code, report } = await findings(new Folder(PYTHON), ['pytest', '--python', python, '--max-copies', '3'])
  expect(report.summary.setAside).toBe(0)
  expect(copiesIn(report)).toEqual(withOriginals('test_plain', 'test_fixture', 'test_member', 'test_case'))
  expect([code, report.gate.failures[0].rule]).toEqual([1, 'maxCopies'])
})

test.skipIf(lacks(python, '-c', 'import xdist'))('pytest in several processes finds the same', async () => {
  const folder = new Folder(PYTHON)
  const expected = withOriginals('test_plain', 'test_fixture', 'test_member', 'test_case')
  for (const shard of ['1/2', '2/2']) await folder.cli(['pytest', '--python', python, '--shard', shard])
  expect(copiesIn((await findings(folder, ['analyze'])).report)).toEqual(expected)
  expect(copiesIn((await findings(folder, ['pytest', '--python', python, '--', '-n', '2'])).report)).toEqual(expected)
})

test.skipIf(lacks('g++'))('GoogleTest', async () => {
  const folder = new Folder(CPP)
  await mustRun(folder, ...'g++ --coverage till.cc till_test.cc -o suite -lgtest -lgtest_main -pthread'.split(' '))
  const { report } = await findings(folder, ['gtest', 'suite'])
  expect(report.summary.setAside).toBe(0)
  expect(copiesIn(report)).toEqual(withOriginals('Till.Plain', 'Small.Fixture'))
})
