import { describe, expect, test } from 'vitest'
import { SuiteTree } from '../src/index.js'
import { lastNamed, parsed } from './parsed.js'

describe('the roles', () => {
  test.each([
    ["test('a', () => {})", ['test']],
    ["check('a', () => {})", []],
    ["it.skip.each([1])('a', () => {})", ['test']],
    ["xit('a', () => {})", ['test']],
    ["describe('a', () => { beforeEach(() => {}); it('b', () => {}) })", ['suite', 'hook', 'test']],
    ["test('a', () => { test('b', () => {}) })", ['test']],
    ["test.describe('a', () => {})", ['suite']],
    ['test.afterAll(() => {})', ['hook']],
    ["/a/.test('a')", []],
    ["import { test as check } from 'vitest'; check('a', () => {})", ['test']],
    ["import { test as check } from './other'; check('a', () => {})", []],
    ["const { it: check } = require('@jest/globals'); check('a', () => {})", ['test']],
    ["import { test } from './fixtures'; test('a', () => {})", ['test']],
    ["import { fit } from './curves'; fit('a', () => {})", []],
    ["const test = () => {}; test('a', () => {})", []],
    ["const own = test.extend({}); own('a', () => {})", ['test']],
    ["const own = schema.extend({}); own('a', () => {})", []],
  ])('in `%s` are %j', (text, expected) => {
    expect([...new SuiteTree(text, parsed(text)).roles.values()]).toEqual(expected)
  })
})

describe('x runs as the file is collected', () => {
  test.each([
    ['x()', true],
    ["describe('a', () => { x() })", true],
    ["test('a', () => { x() })", false],
    ['test(x(), () => {})', true],
    ['beforeAll(() => { x() })', false],
    ['function helper() { x() }', false],
    ["function helper() { describe('a', () => { x() }) }", false],
    ["rows.forEach(() => { x(); test('a', () => {}) })", true],
    ["later(() => { x(); test('a', () => {}) })", false],
  ])('in `%s`: %s', (text, expected) => {
    const file = parsed(text)
    expect(new SuiteTree(text, file).runsAtCollection(lastNamed(file, 'x'))).toBe(expected)
  })
})
