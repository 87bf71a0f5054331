module.exports = {
  reporters: ['default', ['test-overlap/jest', { maxDuplicates: 1 }]],
}
