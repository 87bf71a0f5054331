const FORMS = [
  /https?:\/\/\S+\/(?:issues?|pull|merge_requests|browse|advisories)\/[\w-]+/,
  /\b(?:CVE-\d{4}-\d+|GHSA(?:-\w{4}){3})\b/,
  /(?<![&'"`#])#\d{1,6}\b/,
  /\b(?:[Ii]ssue|[Bb]ug|[Tt]icket|PR|gh)[ :#_-]{0,2}\d+\b/,
  // A tracker's key, but not the name of a standard or an algorithm.
  /\b(?!(?:SHA|UTF|UCS|ISO|RFC|AES|RSA|CRC|MD|ECMA|ES|IEEE|HTTP|TLS|UTC|GMT|BCP|EAN|ISBN|ASCII|BASE|HMAC)-)[A-Z][A-Z\d]{1,9}-\d+\b/,
]
const CITATION = new RegExp(FORMS.map(({ source }) => source).join('|'))

/** The first issue, pull request or advisory that a title or comment names, or null. */
export function issueCitedIn(text: string): string | null {
  return CITATION.exec(text)?.[0] ?? null
}
