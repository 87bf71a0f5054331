import type { SnapshotCost } from '@test-overlap/capture'
import { formatDuration } from '@test-overlap/report'

const WORTH_A_WORD = { share: 0.2, ms: 5000 }

/** What the other provider would save, where V8's snapshots took much of a run that lasted `runMs`. */
export function adviceOnSnapshots(costs: readonly SnapshotCost[], runMs: number): string | null {
  const total = (part: keyof SnapshotCost): number => costs.reduce((sum, cost) => sum + cost[part], 0)
  // Workers run side by side, so it is their share of time that carries over to the run.
  const share = total('snapshotMs') / total('workerMs')
  if (!(share > WORTH_A_WORD.share && share * runMs >= WORTH_A_WORD.ms)) return null
  const saving = formatDuration(Math.round((share * runMs) / 1000) * 1000)
  return `V8's snapshots took ${Math.round(share * 100)}% of this run. test-overlap's provider: 'istanbul' (--provider istanbul) would save about ${saving}.`
}
