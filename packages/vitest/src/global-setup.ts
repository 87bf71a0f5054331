import type { TestProject } from 'vitest/node'

/** Hands the plugin the Vitest instance. Vitest may load this file anew, so it finds the plugin through a global. */
export default async function setup({ vitest }: TestProject): Promise<void> {
  await Reflect.get(globalThis, Symbol.for('test-overlap.attach'))?.(vitest)
}
