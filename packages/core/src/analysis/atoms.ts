/**
 * Sets rewritten over atoms. An atom stands for elements that always occur together, as the lines of a straight
 * run of code do, and weighs as many. Atoms are numbered rarest first, so each set starts with its rarest.
 */
export interface AtomSets {
  sets: Uint32Array[]
  weights: Uint32Array
  /** The number of elements in each set. */
  sizes: Uint32Array
}

export function toAtoms(sets: readonly Uint32Array[], elementCount: number): AtomSets {
  return regroup(toStretches(sets, elementCount))
}

/** Joins neighbours that no set parts. That is cheap, and leaves the full search a fraction of the elements. */
function toStretches(sets: readonly Uint32Array[], elementCount: number): AtomSets {
  const isStart = new Uint8Array(elementCount + 1)
  for (const set of sets) markStretches(set, isStart)
  const stretchAt = new Uint32Array(elementCount)
  const weights = new Uint32Array(elementCount + 1)
  let last = 0
  for (let element = 0; element < elementCount; element++) weights[(stretchAt[element] = last += isStart[element])]++

  const scratch = new Uint32Array(last + 1)
  const rewrite = (set: Uint32Array): Uint32Array => {
    let length = 0
    for (let index = 0; index < set.length; index += weights[scratch[length++]]) scratch[length] = stretchAt[set[index]]
    return scratch.slice(0, length)
  }
  return {
    sets: sets.map(rewrite),
    weights: weights.slice(0, last + 1),
    sizes: Uint32Array.from(sets, (set) => set.length),
  }
}

function markStretches(set: Uint32Array, isStart: Uint8Array): void {
  for (let index = 0; index < set.length; index++) {
    isStart[set[index]] = 1
    while (index + 1 < set.length && set[index + 1] === set[index] + 1) index++
    isStart[set[index] + 1] = 1
  }
}

/** Joins the elements that always occur together in these sets, and numbers the results rarest first. */
export function regroup({ sets, weights, sizes }: AtomSets): AtomSets {
  const { partOf, frequency } = partition(sets, weights.length)
  // One element speaks for its part; the others only add weight.
  const partWeights = new Uint32Array(weights.length + 1)
  const speakers: number[] = []
  for (let element = 0; element < weights.length; element++) {
    if (frequency[element] === 0) continue
    if (partWeights[partOf[element]] === 0) speakers.push(element)
    partWeights[partOf[element]] += weights[element]
  }
  speakers.sort((a, b) => frequency[a] - frequency[b] || a - b)
  const atomOf = new Int32Array(weights.length).fill(-1)
  speakers.forEach((element, atom) => (atomOf[element] = atom))

  const scratch = new Uint32Array(speakers.length)
  const rewrite = (set: Uint32Array): Uint32Array => {
    let length = 0
    for (let index = 0; index < set.length; index++) {
      if (atomOf[set[index]] >= 0) scratch[length++] = atomOf[set[index]]
    }
    return scratch.slice(0, length).sort()
  }
  return {
    sets: sets.map(rewrite),
    weights: Uint32Array.from(speakers, (element) => partWeights[partOf[element]]),
    sizes,
  }
}

/** Partition refinement: each set splits every part that it holds only some of. */
function partition(sets: readonly Uint32Array[], size: number): { partOf: Uint32Array; frequency: Uint32Array } {
  const partOf = new Uint32Array(size)
  const frequency = new Uint32Array(size)
  const partSizes = new Uint32Array(size + 1)
  const held = new Uint32Array(size + 1)
  const movedTo = new Uint32Array(size + 1)
  partSizes[0] = size
  let partCount = 1
  sets.forEach((set) => {
    for (let index = 0; index < set.length; index++) held[partOf[set[index]]]++
    for (let index = 0; index < set.length; index++) {
      const element = set[index]
      const part = partOf[element]
      if (held[part] > 0) {
        movedTo[part] = held[part] === partSizes[part] ? part : partCount++
        partSizes[part] -= held[part]
        partSizes[movedTo[part]] += held[part]
        held[part] = 0
      }
      partOf[element] = movedTo[part]
      frequency[element]++
    }
  })
  return { partOf, frequency }
}
