import { subscribe } from 'node:diagnostics_channel'
import type { ClientRequest } from 'node:http'
import { inspect } from 'node:util'

/** A request of Node's own. One for a file has a promise or a callback. */
interface NativeRequest {
  promise?: Promise<unknown>
  oncomplete?: (...args: unknown[]) => unknown
}

// The public `getActiveResourcesInfo` gives only names, which cannot tell an answered request from a waiting one.
const nativeRequests: () => NativeRequest[] = Reflect.get(process, '_getActiveRequests')?.bind(process) ?? (() => [])

const fetches = new Set<object>()
const httpRequests = new Set<ClientRequest>()

/** Follows HTTP requests rather than sockets, since an idle socket can stay open for a whole file. */
export function observeRequests(): void {
  const requestOf = (message: unknown): ClientRequest => (message as { request: ClientRequest }).request
  subscribe('undici:request:create', (message) => fetches.add(requestOf(message)))
  subscribe('undici:request:headers', (message) => fetches.delete(requestOf(message)))
  subscribe('undici:request:error', (message) => fetches.delete(requestOf(message)))
  subscribe('http.client.request.start', (message) => httpRequests.add(requestOf(message)))
  subscribe('http.client.response.finish', (message) => httpRequests.delete(requestOf(message)))
}

/** Notices the file and HTTP requests that a test leaves unanswered. */
export class RequestWatch {
  #atStart = new Set<object>()
  #hasLeftovers = false

  /** Returns whether an earlier test's requests may be answered during this one. */
  startTest(): boolean {
    this.#atStart = new Set(openRequests())
    return (this.#hasLeftovers &&= this.#atStart.size > 0)
  }

  /** `onLeftover` is called now or, where only the answer can tell, when that comes. */
  endTest(onLeftover: () => void): void {
    const open = openRequests()
    this.#hasLeftovers &&= open.length > 0
    const notice = (): void => {
      this.#hasLeftovers = true
      onLeftover()
    }
    for (const request of open.filter((each) => !this.#atStart.has(each))) {
      if (!request.oncomplete) {
        notice()
        continue
      }
      // Node lists a request until the microtasks after its callback have run, and a test can end in those.
      request.oncomplete = new Proxy(request.oncomplete, {
        apply(target, self, args) {
          notice()
          return Reflect.apply(target, self, args)
        },
      })
    }
  }
}

function openRequests(): NativeRequest[] {
  for (const request of httpRequests) if (request.destroyed) httpRequests.delete(request)
  const files = nativeRequests().filter(
    (request) => request.constructor.name.startsWith('FSReq') && (!request.promise || isPending(request.promise)),
  )
  return [...files, ...fetches, ...(httpRequests as Set<object>)]
}

function isPending(promise: Promise<unknown>): boolean {
  return /^Promise \{\s*<pending>/.test(inspect(promise, { depth: 0, colors: false, maxStringLength: 0 }))
}
