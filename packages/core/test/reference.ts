// The definitions in docs/findings.md, written out by brute force and sharing no code with the analysis.

export function reference(run, { level, threshold, countTableRows }) {
  const lineOf = (block) => `${run.files[run.blocks.file[block]].path}:${run.blocks.line[block]}`
  const linesIn = (blocks) => [...blocks].filter((block) => run.blocks.kind[block] !== 1).map(lineOf)
  const placesIn = (blocks) => (level === 'line' ? linesIn(blocks) : [...blocks])
  const killsOf = (test) => run.mutation.tests.get(test.id)
  const isUnverified = (test) => level === 'mutant' && typeof killsOf(test) === 'string'
  const hangsSome = (mutant) => run.tests.some((test) => killsOf(test).timedOut?.includes(mutant))
  const evidenceOf = (test) => {
    const { killed = [], timedOut = [], unsure = [] } = killsOf(test)
    return [
      ...[...killed].map((mutant) => `kills ${mutant}`),
      ...[...killed, ...timedOut].filter(hangsSome).map((mutant) => `notices ${mutant}`),
      ...(unsure.length > 0 ? [`is ${test.id}`] : []),
    ]
  }
  const elementsOf = (test) =>
    level === 'count'
      ? [...test.blocks].map((block, at) => `${block}x${test.buckets[at]}`)
      : [...placesIn(test.blocks), ...(level === 'mutant' ? evidenceOf(test) : [])]

  const all = run.tests.map((test, index) => ({
    ...test,
    index,
    set: new Set(elementsOf(test)),
    place: (!countTableRows && test.declaration) || test.id,
  }))
  const isSetAside = (test) =>
    test.status !== 'passed' || test.doubt !== null || test.set.size === 0 || (isUnverified(test) && test.keep === null)
  const compared = all.filter((test) => !isSetAside(test) && test.keep === null)
  const rowsOf = (test) => all.filter(({ place }) => place === test.place)
  const common = (a, b) => [...a.set].filter((element) => b.set.has(element)).length
  const jaccard = (a, b) => common(a, b) / (a.set.size + b.set.size - common(a, b))
  const vouches = (a, b) => !a.threw || b.threw
  const rank = (a, b) =>
    a.threw - b.threw || rowsOf(b).length - rowsOf(a).length || b.assertions - a.assertions || a.index - b.index
  const othersOf = (test) => compared.filter(({ place }) => place !== test.place)

  const twinsOf = (test) => compared.filter((other) => jaccard(test, other) === 1).sort(rank)
  const hasTwinAhead = (test) =>
    compared.includes(test) && othersOf(test).some((other) => jaccard(test, other) === 1 && rank(other, test) < 0)
  const supersetsOf = (test) =>
    othersOf(test).filter(
      (other) => common(test, other) === test.set.size && other.set.size > test.set.size && vouches(other, test),
    )
  const similar = compared.flatMap((a) =>
    othersOf(a)
      .filter((b) => a.index < b.index && jaccard(a, b) >= threshold && jaccard(a, b) < 1)
      .map((b) => ({ tests: [a.id, b.id], similarity: jaccard(a, b) })),
  )

  function canRemove(ids) {
    const gone = all.filter(({ id }) => ids.includes(id))
    const left = compared.filter((test) => !gone.includes(test))
    const runsStill = ({ tests }) => {
      const running = [...tests].filter((index) => all[index].status !== 'skipped')
      return running.length === 0 || running.some((index) => !gone.includes(all[index]))
    }
    const stillRun = new Set([...run.shared.filter(runsStill), ...left].flatMap(({ blocks }) => placesIn(blocks)))
    return (
      gone.every((test) => compared.includes(test) && rowsOf(test).every((row) => gone.includes(row))) &&
      gone.every((test) =>
        [...test.set].every((element) => left.some((other) => other.set.has(element) && vouches(other, test))),
      ) &&
      run.shared.every(({ blocks }) => placesIn(blocks).every((place) => stillRun.has(place)))
    )
  }

  function exclusiveOf(test) {
    if (test.status !== 'passed' || test.doubt) return []
    const others = [...all.filter((other) => other !== test && other.status === 'passed'), ...run.shared]
    return [...new Set(linesIn(test.blocks))].filter(
      (line) => !others.some(({ blocks }) => linesIn(blocks).includes(line)),
    )
  }

  return {
    summary: {
      tests: all.length,
      setAside: all.filter(isSetAside).length,
      duplicates: new Set(compared.filter((test) => rowsOf(test).every(hasTwinAhead)).map(({ place }) => place)).size,
      subsets: compared.filter((test) => supersetsOf(test).length > 0).length,
      subsetPairs: compared.flatMap(supersetsOf).length,
      similarPairs: similar.length,
    },
    groups: compared
      .filter((test) => twinsOf(test)[0] === test && twinsOf(test).some(({ place }) => place !== test.place))
      .map((test) => twinsOf(test).map(({ id }) => id)),
    smallestSupersets(id) {
      const test = all.find((each) => each.id === id)
      const size = Math.min(...supersetsOf(test).map(({ set }) => set.size))
      return {
        ids: supersetsOf(test)
          .filter(({ set }) => set.size === size)
          .map((each) => each.id),
        ratio: test.set.size / size,
      }
    },
    similar,
    exclusive: all.map(exclusiveOf),
    declarations: compared.map((test) => rowsOf(test).map(({ id }) => id)),
    canRemove,
  }
}
