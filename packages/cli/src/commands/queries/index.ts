import type { DefineCommand } from '../../flags.js'
import { affectedCommand } from './affected.js'
import { novelCommand } from './novel.js'
import { orderCommand } from './order.js'
import { suspectsCommand } from './suspects.js'
import { whoCommand } from './who.js'

export const QUERY_COMMANDS: DefineCommand[] = [
  whoCommand,
  affectedCommand,
  novelCommand,
  suspectsCommand,
  orderCommand,
]
