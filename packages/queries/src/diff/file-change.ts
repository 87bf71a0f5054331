import { hashOfSource } from '@test-overlap/files'
import type { Checkout } from '../checkout.js'
import type { FileChange, Side } from '../find/affected/types.js'
import type { Outline } from '../find/source/outline.js'
import { outlineOf } from '../outline.js'
import type { Patch } from './parse.js'
import { editsOf, fragmentsOf, versionsOf } from './versions.js'
import type { Versions } from './versions.js'

export interface Circumstances {
  /** The files at hand are known to be the new side. */
  isApplied: boolean
  /** The user's word, for where the hashes cannot say. */
  runSaw?: Side
}

export interface DescribedChange extends FileChange {
  /** The file is at hand, but is neither side of the patch. */
  isMisfit: boolean
}

export function describeChange(
  patch: Patch,
  checkout: Checkout,
  { isApplied, runSaw }: Circumstances,
): DescribedChange {
  const { path, hunks } = patch
  const whole = versionsOf(patch, (file) => checkout.read(file), isApplied ? ['new'] : ['new', 'old'])
  const lines = whole ?? fragmentsOf(hunks ?? [])
  const outline = (side: Side): Outline => outlineOf(path[side] ?? path.new ?? path.old!, lines[side], whole !== null)
  const saw = sideSeen(patch, whole, checkout)
  return {
    path,
    edits: hunks && editsOf(hunks),
    outline: { old: outline('old'), new: outline('new') },
    saw: saw === 'either' ? (runSaw ?? saw) : saw,
    isMisfit: hunks !== null && whole === null && checkout.read(path.new ?? path.old!) !== null,
  }
}

function sideSeen({ path, hunks }: Patch, whole: Versions | null, checkout: Checkout): FileChange['saw'] {
  const sides = (['new', 'old'] as const).filter((side) => checkout.known.has(path[side] ?? ''))
  const hashOn = (side: Side): string | null => checkout.known.get(path[side]!)!.hash
  if (sides.every((side) => hashOn(side) === null)) return sides.length === 1 ? sides[0] : 'either'
  // Without its lines, all of the file counts as changed, whichever version the run saw.
  if (hunks === null) return sides[0]
  if (!whole) return sides.some((side) => checkout.read(path[side]!) !== null) ? 'neither' : 'either'
  const matches = (side: Side): boolean =>
    ['\n', ''].some((end) => hashOfSource(whole[side].join('\n') + end) === hashOn(side))
  return sides.find(matches) ?? 'neither'
}
