import { printable } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { useModel } from './model/index.js'
import { Header } from './parts/header.js'
import { NotFound } from './parts/not-found.js'
import { RunWarnings } from './parts/run-warnings.js'
import { useRoute } from './route.js'
import type { Route } from './route.js'
import { FindingView } from './views/finding/index.js'
import { FindingsView } from './views/findings.js'
import { Overview } from './views/overview/index.js'
import { SourceView } from './views/sources/file.js'
import { SourcesView } from './views/sources/index.js'
import { TestView } from './views/test.js'
import { TestsView } from './views/tests.js'

const VIEWS: Record<string, { tab: string; View: (route: Route) => VNode }> = {
  overview: { tab: 'overview', View: Overview },
  findings: { tab: 'findings', View: FindingsView },
  finding: { tab: 'findings', View: FindingView },
  tests: { tab: 'tests', View: TestsView },
  test: { tab: 'tests', View: TestView },
  sources: { tab: 'sources', View: SourcesView },
  source: { tab: 'sources', View: SourceView },
}

export function App(): VNode {
  const { data } = useModel()
  const route = useRoute()
  const main = useRef<HTMLElement>(null)
  const hasNavigated = useRef(false)
  const place = [route.view, ...route.parts].join('/')
  const { tab, View } = Object.hasOwn(VIEWS, route.view) ? VIEWS[route.view] : { tab: '', View: UnknownView }

  // As a change of page would: a keyboard or screen reader starts again from the top of the new view.
  useLayoutEffect(() => {
    const heading = main.current!.querySelector('h1')?.textContent
    document.title = [heading, printable(data.project), 'test-overlap'].filter(Boolean).join(' · ')
    if (hasNavigated.current && route.query.line === undefined) {
      main.current!.focus({ preventScroll: true })
      scrollTo(0, 0)
    }
    hasNavigated.current = true
  }, [place])

  return (
    <>
      <Header tab={tab} onSkip={() => main.current!.focus()} />
      <main ref={main} tabIndex={-1}>
        <RunWarnings />
        <View key={place} {...route} />
      </main>
      <footer>
        Only a copy is safe to delete: tests that run the same code can check different things.
        <span class="wide-only">
          <kbd>/</kbd> search <kbd>j</kbd> next <kbd>k</kbd> previous
        </span>
      </footer>
    </>
  )
}

function UnknownView(): VNode {
  return <NotFound what="page" list="overview" />
}
