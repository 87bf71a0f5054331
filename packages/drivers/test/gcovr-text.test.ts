import { expect, test } from 'vitest'
import { parseGcovrText } from '../src/gtest/gcovr-text'

const REPORT = `------------------------------------------------------------------------------
File                                       Lines    Exec  Cover   Missing
------------------------------------------------------------------------------
src/all of it.cc                               4       4   100%
src/a/name/so/long/that/it/has/a/line/to/itself.cc
                                              12       5    41%   6,8-10,12-14
------------------------------------------------------------------------------
TOTAL                                         16       9    56%
`

test.for(['\n', '\r\n'])('reads ranges and wrapped names, with %j', (ending) => {
  const missing = parseGcovrText(REPORT.replaceAll('\n', ending), 'report')
  expect([...missing].map(([name, ranges]) => `${name} ${ranges.join(' ')}`)).toEqual([
    'src/all of it.cc ',
    'src/a/name/so/long/that/it/has/a/line/to/itself.cc 6,6 8,10 12,14',
  ])
})

test('refuses a report that is cut short', () => {
  expect(() => parseGcovrText(REPORT.slice(0, 300), 'report')).toThrow('not a whole line report')
})
