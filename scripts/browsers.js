// Starts the system's browsers, since playwright-core brings none of its own.
import { execFileSync } from 'node:child_process'
import { chromium, firefox } from 'playwright-core'

const OFFLINE = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic']

export function launchChromium() {
  return chromium.launch({ executablePath: pathOf('chromium'), args: [...OFFLINE, '--disable-gpu'] })
}

/**
 * This channel drives an unpatched Firefox over WebDriver BiDi. playwright-core is pinned for its sake: 1.66 opens no
 * page without `emulation.setMediaFeaturesOverride`, which Firefox ESR 153 lacks.
 */
export function launchFirefox() {
  return firefox.launch({ channel: 'moz-firefox', executablePath: pathOf('firefox-esr') })
}

function pathOf(command) {
  const found = execFileSync(process.platform === 'win32' ? 'where' : 'which', [command], { encoding: 'utf8' })
  return found.split(/\r?\n/)[0]
}
