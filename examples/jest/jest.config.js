module.exports = {
  reporters: ['default', ['test-overlap/jest', { maxCopies: 0, maxHollow: 0 }]],
}
