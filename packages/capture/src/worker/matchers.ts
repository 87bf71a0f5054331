interface Registry {
  matchers: object
  customEqualityTesters?: unknown[]
}

const checks = new WeakMap<Registry, () => boolean>()

/**
 * Notes the runner's matchers before the project's set-up has run. The result tells whether one of them has been
 * replaced since, or an equality tester added. Vitest keeps its own on `assertion`, the prototype of Chai's assertions.
 */
export function watchMatchers(global: object, assertion: object = {}): () => boolean {
  const registry: Registry | undefined = Reflect.get(global, Symbol.for('$$jest-matchers-object'))
  if (!registry) return () => true
  // Without isolation, a file inherits the changes of those before it.
  if (checks.has(registry)) return checks.get(registry)!
  const countTesters = (): number => registry.customEqualityTesters?.length ?? 0
  const codeOf = (owner: object, key: string): unknown => {
    const property = Object.getOwnPropertyDescriptor(owner, key)
    return property?.get ?? property?.value
  }
  const testers = countTesters()
  const own = [registry.matchers, assertion].flatMap((owner) =>
    Object.getOwnPropertyNames(owner).map((key) => ({ owner, key, code: codeOf(owner, key) })),
  )
  const check = (): boolean =>
    countTesters() > testers || own.some(({ owner, key, code }) => codeOf(owner, key) !== code)
  checks.set(registry, check)
  return check
}
