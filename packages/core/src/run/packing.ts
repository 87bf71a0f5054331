// Lists of numbers as text, for run files and for messages from workers. Each character holds five bits of a
// number, low bits first, and a sixth that says whether more follow.
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'
const MORE = 32
const VALUES = new Int8Array(128).fill(-1)
for (let value = 0; value < DIGITS.length; value++) VALUES[DIGITS.charCodeAt(value)] = value

export function packNumbers(numbers: ArrayLike<number>): string {
  const codes = new Uint8Array(numbers.length * 7)
  let length = 0
  for (let index = 0; index < numbers.length; index++) {
    let rest = numbers[index]
    for (; rest >= MORE; rest >>>= 5) codes[length++] = DIGITS.charCodeAt((rest & 31) | MORE)
    codes[length++] = DIGITS.charCodeAt(rest)
  }
  let text = ''
  for (let start = 0; start < length; start += 8192) {
    text += Reflect.apply(String.fromCharCode, null, codes.subarray(start, Math.min(length, start + 8192)))
  }
  return text
}

/** Throws a `RangeError` on text that `packNumbers` cannot have written. */
export function unpackNumbers(text: string): Uint32Array {
  const numbers = new Uint32Array(text.length)
  let length = 0
  let shift = 0
  for (let index = 0; index < text.length; index++) {
    const digit = VALUES[text.charCodeAt(index)] ?? -1
    if (digit < 0 || shift > 30) throw new RangeError('a packed list is malformed')
    numbers[length] |= (digit & 31) << shift
    if (digit & MORE) {
      shift += 5
    } else {
      shift = 0
      length++
    }
  }
  if (shift > 0) throw new RangeError('a packed list is cut short')
  return numbers.slice(0, length)
}

/** Packs an ascending list as its gaps, most of which take one character. */
export function packAscending(numbers: ArrayLike<number>): string {
  const gaps = new Uint32Array(numbers.length)
  for (let index = 0; index < gaps.length; index++) gaps[index] = numbers[index] - (index > 0 ? numbers[index - 1] : 0)
  return packNumbers(gaps)
}

export function unpackAscending(text: string): Uint32Array {
  const numbers = unpackNumbers(text)
  for (let index = 1; index < numbers.length; index++) numbers[index] += numbers[index - 1]
  return numbers
}
