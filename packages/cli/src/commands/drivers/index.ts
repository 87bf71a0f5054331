import type { DefineCommand } from '../../flags.js'
import { driveCommand } from './drive.js'
import { execCommand } from './exec.js'
import { gtestCommand } from './gtest.js'
import { junitCommand } from './junit.js'
import { pytestCommand } from './pytest.js'

export const DRIVER_COMMANDS: DefineCommand[] = [gtestCommand, junitCommand, pytestCommand, execCommand, driveCommand]
