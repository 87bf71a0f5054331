import { OverlapError } from '@test-overlap/core'
import type { Step } from '../contract.js'

/** Each step comes after those that it needs, and otherwise stays where it was written. */
export function inDependencyOrder(steps: readonly Step[], driver: string): Step[] {
  const ordered = new Set<Step>()
  const refuse = (fault: string): never => {
    throw new OverlapError(`In the driver "${driver}", ${fault}.`, { hint: 'Correct the `needs` of its steps.' })
  }
  const visit = (step: Step, waiting: Step[]): void => {
    if (ordered.has(step)) return
    const path = [...waiting, step]
    if (waiting.includes(step)) refuse(`steps wait for each other: ${path.map(({ name }) => name).join(' > ')}`)
    for (const need of step.needs ?? []) {
      const needed = steps.find(({ name }) => name === need)
      visit(needed ?? refuse(`the step "${step.name}" needs "${need}", which does not exist`), path)
    }
    ordered.add(step)
  }
  for (const step of steps) visit(step, [])
  return [...ordered]
}
