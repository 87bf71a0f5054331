import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { BrowserCapture } from '@test-overlap/capture'
import type { CaptureSettings } from '@test-overlap/capture'
import type { Doubt } from '@test-overlap/core'
import { writeAtomically } from '@test-overlap/files'
import type { Reporting } from '@test-overlap/pipeline'
import type { TestProject } from 'vitest/node'

export const UNSEEN_IN_BROWSER: Doubt = {
  reason: 'unseen-work',
  detail: "V8 capture cannot see into a browser; set provider: 'istanbul'",
}

/** Capture for the projects in browser mode. */
export class BrowserProjects {
  readonly capture: BrowserCapture
  /** The browsers of one project share a server. */
  readonly #hooked = new WeakSet<object>()
  readonly #reporting: Reporting
  readonly #setupFile: string

  constructor(settings: CaptureSettings, reporting: Reporting) {
    this.capture = new BrowserCapture(settings)
    this.#reporting = reporting
    // A copy, since Vite serves only files that belong to the project.
    this.#setupFile = join(reporting.outputDir, 'cache', 'node_modules', 'browser-setup.js').replaceAll('\\', '/')
    writeAtomically(this.#setupFile, readFileSync(new URL('vitest-browser.js', import.meta.url)))
  }

  add({ config }: TestProject): void {
    config.setupFiles = [this.#setupFile, ...config.setupFiles]
  }

  /** The counters go in after every plugin, the runner's own coverage included, so that none of them sees ours. */
  hookServer({ browser }: TestProject): void {
    const { config, environments } = browser!.vite
    config.server.fs.allow.push(this.#setupFile)
    const { pluginContainer, moduleGraph } = environments.client
    if (this.#hooked.has(pluginContainer)) return
    this.#hooked.add(pluginContainer)
    const transform = pluginContainer.transform.bind(pluginContainer)
    pluginContainer.transform = async (source, id, options) => {
      const { code, map } = await transform(source, id, options)
      return { map, code: this.#reporting.attempt(() => this.capture.instrument(id, code, map)) ?? code }
    }
    moduleGraph.invalidateAll()
  }
}
