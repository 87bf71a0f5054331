export type { RunnerAdapter } from '@test-overlap/contract'
export * from './adapters.js'
export * from './detect.js'
