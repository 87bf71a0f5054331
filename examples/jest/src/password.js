function problemsWith(password) {
  const problems = []
  if (password.length < 8) {
    problems.push('too short')
  }
  if (!/\d/.test(password)) {
    problems.push('no digit')
  }
  return problems
}

module.exports = { problemsWith }
