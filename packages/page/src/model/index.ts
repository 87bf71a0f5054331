import type { PageData } from '@test-overlap/report/portable'
import { createContext } from 'preact'
import { useContext } from 'preact/hooks'
import { areasOf } from './areas.js'
import type { Areas } from './areas.js'
import { Coverage } from './coverage.js'
import { Findings } from './findings.js'
import { testsOf } from './tests.js'
import type { Test } from './tests.js'

/** The report's data, joined up for the views. */
export interface Model {
  data: PageData
  tests: Test[]
  findings: Findings
  coverage: Coverage
  areas: Areas
}

export function modelOf(data: PageData): Model {
  const tests = testsOf(data)
  const coverage = new Coverage(data, tests)
  return { data, tests, findings: new Findings(data, tests), coverage, areas: areasOf(tests, coverage) }
}

export const ModelContext = createContext<Model | null>(null)

export function useModel(): Model {
  return useContext(ModelContext)!
}
