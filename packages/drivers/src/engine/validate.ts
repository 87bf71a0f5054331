import { OverlapError, SET_ASIDE_REASONS, TEST_STATUSES } from '@test-overlap/core'
import * as v from 'valibot'
import type { Collected, Driver, Unit } from '../contract.js'

const id = v.pipe(v.string(), v.nonEmpty())
const text = v.nullish(v.string())
const amount = v.nullish(v.pipe(v.number(), v.minValue(0)))
const hook = v.optional(v.function())
// Its places are checked as the run is built, which has to read each of them anyway.
const coverage = v.record(
  v.string(),
  v.custom((places) => typeof places === 'object' && places !== null, 'Expected a list of lines'),
)

const DriverSchema = v.object({
  name: id,
  check: hook,
  prepare: v.optional(v.union([v.function(), v.array(v.object({ name: id, run: v.function(), cleanUp: hook }))])),
  list: v.function(),
  run: v.function(),
  collect: v.function(),
  cleanUp: hook,
})

const TestSchema = v.object({
  id,
  status: v.picklist(TEST_STATUSES),
  coverage,
  name: text,
  file: text,
  line: amount,
  durationMs: amount,
  doubt: v.nullish(v.object({ reason: v.picklist(SET_ASIDE_REASONS), detail: v.string() })),
})

const CollectedSchema = v.object({ tests: v.array(TestSchema), shared: v.optional(v.array(v.object({ coverage }))) })

export function faultyDriver(name: string, fault: string): OverlapError {
  return new OverlapError(`The driver "${name}" ${fault}.`, { hint: 'docs/drivers.md describes what a driver gives.' })
}

function check(schema: v.GenericSchema, value: unknown, name: string, what: string): void {
  const [issue] = v.safeParse(schema, value, { abortEarly: true }).issues ?? []
  if (issue) throw faultyDriver(name, `${what}: ${[v.getDotPath(issue), issue.message].filter(Boolean).join(': ')}`)
}

export function checkDriver(driver: unknown): asserts driver is Driver {
  check(DriverSchema, driver, String((driver as Driver | undefined)?.name), 'is not valid')
}

export function checkUnits<U extends Unit>(units: readonly U[], driver: string): readonly U[] {
  check(v.array(v.object({ id })), units, driver, 'gave a bad list')
  const seen = new Set<string>()
  const repeated = units.find((unit) => seen.size === seen.add(unit.id).size)
  if (repeated) throw faultyDriver(driver, `listed "${repeated.id}" twice`)
  return units
}

export function checkCollected(collected: Collected, driver: string): Collected {
  check(CollectedSchema, collected, driver, 'collected a bad result')
  return collected
}
