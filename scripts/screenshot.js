// Remakes docs/report.png from a run of the Vitest example. Build first; it needs `chromium` on the PATH.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { launchChromium } from './browsers.js'
import { root } from './workspace.js'

const output = mkdtempSync(join(tmpdir(), 'overlap-screenshot-'))
const browser = await launchChromium()
try {
  execFileSync(process.execPath, [join(root, 'dist', 'bin.js'), 'run', '--output-dir', output], {
    cwd: join(root, 'examples', 'vitest'),
    stdio: 'inherit',
  })
  const page = await browser.newPage({ viewport: { width: 1160, height: 800 }, colorScheme: 'light' })
  await page.goto(pathToFileURL(join(output, 'report.html')).href)
  await page.locator('.to-do').waitFor()
  await page.screenshot({ path: join(root, 'docs', 'report.png') })
} finally {
  await browser.close()
  rmSync(output, { recursive: true, force: true })
}
