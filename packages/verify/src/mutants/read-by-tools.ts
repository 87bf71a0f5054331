import type { Node } from '@babel/types'

/** Calls whose arguments a bundler or runner reads before the code runs, or that it moves to the top of the file. */
const READ_BY_TOOLS =
  /^(?:import\.meta\.(?:glob\w*|hot\.accept|resolve)|require(?:\.context|\.resolve)?|import|(?:vi|vitest|jest)\.(?:(?:doM|m|doUnm|unm|deepUnm|unstable_m)ock(?:Module)?|hoisted|(?:en|dis)ableAutomock))$/

/** Whether code must stay as it is written, or is a test inside a source file. */
export function mustStayLiteral(node: Node): boolean {
  if (node.type === 'IfStatement') return dottedNameOf(node.test) === 'import.meta.vitest'
  if (node.type === 'NewExpression') return dottedNameOf(node.arguments[1]) === 'import.meta.url'
  if (node.type === 'ImportExpression') return true
  return node.type === 'CallExpression' && READ_BY_TOOLS.test(dottedNameOf(node.callee))
}

function dottedNameOf(node: Node | undefined): string {
  if (node?.type === 'Identifier') return node.name
  if (node?.type === 'Import') return 'import'
  if (node?.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`
  return node?.type === 'MemberExpression' ? `${dottedNameOf(node.object)}.${dottedNameOf(node.property)}` : ''
}
