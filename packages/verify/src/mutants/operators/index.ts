import type { Operator } from '../operator.js'
import { changedConstant } from './changed-constant.js'
import { changedNumber } from './changed-number.js'
import { droppedArgument } from './dropped-argument.js'
import { droppedAwait } from './dropped-await.js'
import { droppedElement } from './dropped-element.js'
import { droppedLink } from './dropped-link.js'
import { droppedOperand } from './dropped-operand.js'
import { droppedProperty } from './dropped-property.js'
import { droppedStatement } from './dropped-statement.js'
import { jsx } from './jsx.js'
import { loopOnce } from './loop-once.js'
import { nullish } from './nullish.js'
import { patternPart } from './pattern-part.js'
import { plainObject } from './plain-object.js'
import { swappedArguments } from './swapped-arguments.js'
import { truthiness } from './truthiness.js'
import { unwrappedCall } from './unwrapped-call.js'

/** The faults that people make, and that Stryker's operators do not. */
export const OPERATORS: Operator[] = [
  changedConstant,
  changedNumber,
  droppedArgument,
  droppedAwait,
  droppedElement,
  droppedLink,
  droppedOperand,
  droppedProperty,
  droppedStatement,
  jsx,
  loopOnce,
  nullish,
  patternPart,
  plainObject,
  swappedArguments,
  truthiness,
  unwrappedCall,
]
