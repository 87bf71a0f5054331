import { FINDING_KINDS, KINDS } from '@test-overlap/core'
import type { FindingKind, Kind as KindRow } from '@test-overlap/core'

/** The page also lists the pairs that a mutant tells apart, which are no finding. */
export type Kind = FindingKind | 'refuted'

export const PAGE_KINDS: Record<Kind, Pick<KindRow, 'basis' | 'key' | 'one' | 'many' | 'meaning' | 'relation'>> = {
  ...KINDS,
  refuted: {
    basis: 'coverage',
    one: 'not a duplicate',
    many: 'not duplicates',
    meaning: () => 'run the same code, but a mutant tells them apart',
    relation: 'unlike',
  },
}

export const KIND_ORDER = FINDING_KINDS.flatMap((kind): Kind[] => (kind === 'duplicate' ? [kind, 'refuted'] : [kind]))
