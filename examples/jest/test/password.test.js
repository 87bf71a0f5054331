const { problemsWith } = require('../src/password')

// The rows of a table are never compared with each other.
test.each(['horse-battery-1', 'correct-staple-22'])('accepts %s', (password) => {
  expect(problemsWith(password)).toEqual([])
})

test('refuses a short password', () => {
  expect(problemsWith('abc1')).toEqual(['too short'])
})

test('refuses a PIN', () => {
  expect(problemsWith('1234')).toEqual(['too short'])
})

// test-overlap keep: seven characters is the boundary
test('refuses seven characters', () => {
  expect(problemsWith('abcdef1')).toEqual(['too short'])
})

test('asks for a digit', () => {
  expect(problemsWith('only-letters')).toEqual(['no digit'])
})
