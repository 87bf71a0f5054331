import { capitalize } from '@test-overlap/core'
import type { VNode } from 'preact'
import { useLayoutEffect, useState } from 'preact/hooks'
import { formatNumber } from '../format.js'
import { useModel } from '../model/index.js'
import { hrefTo } from '../route.js'
import { Text } from './text.js'

export function Header({ tab, onSkip }: { tab: string; onSkip(): void }): VNode {
  const { data, findings } = useModel()
  const listed = findings.all.filter(({ isOutranked }) => !isOutranked).length
  const tabs = { overview: null, findings: listed, tests: data.tests.length, sources: data.sources.length }
  return (
    <header class="top">
      <button type="button" class="skip" onClick={onSkip}>
        Skip to the content
      </button>
      <p class="brand">
        <span class="logo" /> <strong>test-overlap</strong> <Text>{data.project}</Text>
      </p>
      <nav aria-label="Views">
        {Object.entries(tabs).map(([name, amount]) => (
          <a key={name} href={hrefTo(name)} aria-current={name === tab ? 'page' : undefined}>
            {capitalize(name)} {amount !== null && <span class="faint wide-only">{formatNumber(amount)}</span>}
          </a>
        ))}
      </nav>
      <ThemeSwitch />
    </header>
  )
}

const THEMES = ['auto', 'light', 'dark']
const THEME_KEY = 'test-overlap-theme'

function ThemeSwitch(): VNode {
  const [theme, setTheme] = useState(() => withStorage((storage) => storage.getItem(THEME_KEY)) ?? THEMES[0])
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme
  }, [theme])
  const choose = (name: string): void => {
    setTheme(name)
    withStorage((storage) => storage.setItem(THEME_KEY, name))
  }
  return (
    <select aria-label="Theme" value={theme} onChange={(event) => choose(event.currentTarget.value)}>
      {THEMES.map((name) => (
        <option key={name} value={name}>
          {capitalize(name)}
        </option>
      ))}
    </select>
  )
}

/** A sandboxed viewer, as CI systems have, may refuse storage. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}
