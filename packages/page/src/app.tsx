import { printable } from '@test-overlap/report/portable'
import type { VNode } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { useModel } from './model/index.js'
import { ChangeNote } from './parts/change-note.js'
import { Header } from './parts/header.js'
import { NotFound } from './parts/not-found.js'
import { RunWarnings } from './parts/run-warnings.js'
import type { Route } from './route.js'
import { FindingView } from './views/finding/index.js'
import { FindingsView } from './views/findings.js'
import { Overview } from './views/overview/index.js'
import { SourceView } from './views/sources/file.js'
import { SourcesView } from './views/sources/index.js'
import { TestView } from './views/test.js'
import { TestsView } from './views/tests.js'
import { useVisit } from './visits.js'
import type { Visit } from './visits.js'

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
  const { visit, route } = useVisit()
  const main = useRef<HTMLElement>(null)
  const hasNavigated = useRef(false)
  const { tab, View } = Object.hasOwn(VIEWS, route.view) ? VIEWS[route.view] : { tab: '', View: UnknownView }

  useLayoutEffect(() => {
    const heading = main.current!.querySelector('h1')?.textContent
    document.title = [heading, printable(data.project), 'test-overlap'].filter(Boolean).join(' · ')
    // A view that is asked for a line goes there itself.
    if (hasNavigated.current && (visit.returnedFrom !== undefined || route.query.line === undefined)) {
      arrive(main.current!, visit)
    }
    hasNavigated.current = true
  }, [visit])

  return (
    <>
      <Header tab={tab} onSkip={() => main.current!.focus()} />
      <main ref={main} tabIndex={-1}>
        <ChangeNote />
        <RunWarnings />
        <View key={visit.id} {...route} />
      </main>
      <footer>
        Coverage alone is no reason to delete a test: tests that run the same code can check different things.
        <span class="wide-only">
          <kbd>/</kbd> search <kbd>j</kbd> next <kbd>k</kbd> previous
        </span>
      </footer>
    </>
  )
}

/** As a change of page would: a new view starts from its top, and one that is returned to from the link that left it. */
function arrive(main: HTMLElement, { scrollY, returnedFrom }: Visit): void {
  scrollTo(0, scrollY)
  const links = [...main.querySelectorAll('a')].filter(({ hash }) => hash === returnedFrom)
  const inSight = links.find(isInSight)
  const link = inSight ?? links[0]
  if (!inSight) link?.scrollIntoView({ block: 'center' })
  ;(link ?? main).focus({ preventScroll: true })
}

function isInSight(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect()
  return bottom > 0 && top < innerHeight
}

function UnknownView(): VNode {
  return <NotFound what="page" list="overview" />
}
