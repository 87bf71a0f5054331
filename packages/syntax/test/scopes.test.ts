import { describe, expect, test } from 'vitest'
import { Definitions, importOf, Scopes } from '../src/index.js'
import { lastExpression, lastNamed, parsed } from './parsed.js'

describe('the last x', () => {
  test.each([
    ['const x = 1; x', 'variable of Program'],
    ['x', 'global'],
    ['{ const x = 1 } x', 'global'],
    ['{ var x = 1 } x', 'variable of Program'],
    ['function f() { var x = 1 } x', 'global'],
    ['const x = 1; { const x = 2; x }', 'variable of BlockStatement'],
    ['const x = 1; { const x = 2 } x', 'variable of Program'],
    ['const x = 1; (x) => x', 'parameter of ArrowFunctionExpression'],
    ['const x = 1; ({ x: y }) => x', 'variable of Program'],
    ['const { a: [, ...x] } = o; x', 'variable of Program'],
    ['function x() {} x', 'function of Program'],
    ['(function x() { x })', 'function of FunctionExpression'],
    ['(function x() {}); x', 'global'],
    ['class x {} x', 'class of Program'],
    ['(class x {}); x', 'global'],
    ['try {} catch (x) { x }', 'parameter of CatchClause'],
    ['for (const x of o) x', 'variable of ForOfStatement'],
    ['for (const x of o); x', 'global'],
    ["import { a as x } from 'm'; x", 'import of Program'],
    ["import { x as a } from 'm'; x", 'global'],
    ['const x = 1; o[x]', 'variable of Program'],
    ['const x = 1; o.x', 'no name'],
    ['const x = 1; ({ x })', 'variable of Program'],
    ['const x = 1; ({ x: 2 })', 'no name'],
    ['const x = 1; x: for (;;) break x', 'no name'],
    ['const x = 1; let y: typeof x', 'no name'],
    ['declare const x: number; x', 'global'],
  ])('in `%s` is: %s', (text, expected) => {
    const file = parsed(text)
    const [scopes, name] = [new Scopes(file), lastNamed(file, 'x')]
    const binding = scopes.bindingOf(name)
    const unbound = scopes.globals.has(name) ? 'global' : 'no name'
    expect(binding ? `${binding.kind} of ${binding.scope.type}` : unbound).toBe(expected)
  })
})

describe('x is reassigned', () => {
  test.each([
    ['x = 2', true],
    ['x.a = 2', false],
    ['x++', true],
    ['-x', false],
    ['[x] = o', true],
    ['o = [x]', false],
    ['({ a: x } = o)', true],
    ['({ a = x } = o)', false],
    ['for (x of o);', true],
    ['for (o of x);', false],
    ['(x as number) = 2', true],
    ['var x = 2', true],
    ['(x) => { x = 2 }', false],
  ])('by `%s`: %s', (text, expected) => {
    const [x] = new Scopes(parsed(`var x = 1; ${text}`)).bindings
    expect(x.isReassigned).toBe(expected)
  })
})

describe('the import of x', () => {
  test.each([
    ["import x from 'm'", ['default']],
    ["import * as x from 'm'", []],
    ["import { a as x } from 'm'", ['a']],
    ["const x = require('m')", []],
    ["const x = require('m').a.b", ['a', 'b']],
    ["const { a: x } = require('m')", ['a']],
    ["const { a: { x } } = require('m')", null],
    ["const x = require('m')()", null],
    ['const x = require(m)', null],
    ["let x = require('m'); x = 1", null],
    ["function f() { const x = require('m') }", null],
  ])('in `%s` is %j', (text, path) => {
    const file = parsed(text)
    const scopes = new Scopes(file)
    expect(importOf(scopes.bindingOf(lastNamed(file, 'x'))!, scopes)).toEqual(path && { specifier: 'm', path })
  })
})

describe('the last statement', () => {
  test.each([
    ['const a = 1, b = 2; f(a)', ['a = 1']],
    ['const a = 1, b = a; f(b)', ['b = a', 'a = 1']],
    ['const a = 1; f(o.a)', []],
    ['const a = 1; f((a) => a)', []],
    ['const a = 1; f(() => { const a = 2; return a })', []],
    ['class A {} f<A>()', ['class A {}']],
    ['var a = 1; var a = 2; f(a)', ['a = 1', 'a = 2']],
    ['const a = () => b, b = () => a; f(a)', ['a = () => b', 'b = () => a']],
  ])('of `%s` reaches %j', (text, expected) => {
    const file = parsed(text)
    const reached = new Definitions(file).reachedFrom(lastExpression(file))
    expect(reached.map(({ start, end }) => text.slice(start!, end!))).toEqual(expected)
  })
})
