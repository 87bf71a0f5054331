import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { BrowserCapture } from '@test-overlap/capture'
import type { CaptureSettings } from '@test-overlap/capture'
import { writeAtomically } from '@test-overlap/files'
import type { Reporting } from '@test-overlap/pipeline'
import type { TestProject } from 'vitest/node'
import { writeRunnerModule } from './runner-module.js'

type ViteEnvironment = TestProject['vite']['environments'][string]

/** Capture for the projects whose tests run outside Node. Vite's server adds the counters to what it sends them. */
export class RemoteProjects {
  readonly capture: BrowserCapture
  /** The browsers of one project share a server. */
  readonly #hooked = new WeakSet<object>()
  readonly #reporting: Reporting

  constructor(settings: CaptureSettings, reporting: Reporting) {
    this.capture = new BrowserCapture(settings)
    this.#reporting = reporting
  }

  addBrowser({ config }: TestProject): void {
    config.setupFiles = [this.#served('vitest-browser.js'), ...config.setupFiles]
  }

  hookBrowserServer({ browser }: TestProject): void {
    const { config, environments } = browser!.vite
    config.server.fs.allow.push(this.#servedPath('vitest-browser.js'))
    this.#addCounters(environments.client)
  }

  addWorkersPool({ config, vite, vitest }: TestProject): void {
    const worker = this.#served('vitest-workerd.js')
    config.runner = writeRunnerModule({
      folder: join(this.#reporting.outputDir, 'cache'),
      vitestVersion: vitest.version,
      baseRunner: config.runner,
      worker: { imported: worker },
      orders: null,
    })
    vite.config.server.fs.allow.push(worker, config.runner)
    for (const environment of Object.values(vite.environments)) this.#addCounters(environment)
  }

  /** The counters go in after every plugin, the runner's own coverage included, so that none of them sees ours. */
  #addCounters({ pluginContainer, moduleGraph }: ViteEnvironment): void {
    if (this.#hooked.has(pluginContainer)) return
    this.#hooked.add(pluginContainer)
    const transform = pluginContainer.transform.bind(pluginContainer)
    pluginContainer.transform = async (source, id, options) => {
      const { code, map } = await transform(source, id, options)
      return { map, code: this.#reporting.attempt(() => this.capture.instrument(id, code, map)) ?? code }
    }
    moduleGraph.invalidateAll()
  }

  /** Copies one of our files, since Vite serves only those that belong to the project. */
  #served(name: string): string {
    const path = this.#servedPath(name)
    writeAtomically(path, readFileSync(new URL(name, import.meta.url)))
    return path
  }

  #servedPath(name: string): string {
    return join(this.#reporting.outputDir, 'cache', 'node_modules', name).replaceAll('\\', '/')
  }
}
