import { execFileSync } from 'node:child_process'
import { chromium } from 'playwright-core'

const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic']

/** Starts the system's Chromium, since playwright-core brings no browser of its own. */
export function launchChromium() {
  const found = execFileSync(process.platform === 'win32' ? 'where' : 'which', ['chromium'], { encoding: 'utf8' })
  return chromium.launch({ executablePath: found.split(/\r?\n/)[0], args: [...OFFLINE, '--disable-gpu'] })
}
