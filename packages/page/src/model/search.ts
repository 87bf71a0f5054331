/** Every word must be in the text, in any order and any case. */
export function searchFor(words = ''): (text: string) => boolean {
  const terms = words.toLowerCase().split(/\s+/).filter(Boolean)
  if (terms.length === 0) return () => true
  return (text) => {
    const lowered = text.toLowerCase()
    return terms.every((term) => lowered.includes(term))
  }
}
