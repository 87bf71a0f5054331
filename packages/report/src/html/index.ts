import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import type { Report } from '@test-overlap/core'
import type { ReportOrigin } from '../context.js'
import { APP_ELEMENT, DATA_ELEMENT } from '../portable/page-data.js'
import { pageDataOf } from './data.js'

/** One file that needs no other. The user's text is only ever in its data, which the page's script shows. */
export function renderHtml(report: Report, origin: ReportOrigin): string {
  const [script, style] = ['page.js', 'page.css'].map(readAsset)
  // Without a `<`, nothing in the data can end its element or open a comment.
  const data = JSON.stringify(pageDataOf(report, origin)).replaceAll('<', '\\u003c')
  const policy = `default-src 'none'; img-src data:; script-src '${digestOf(script)}'; style-src '${digestOf(style)}'`
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>test-overlap</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<div id="${APP_ELEMENT}"><p class="waiting">This report needs JavaScript. If a viewer blocks that, download the file and open it in a browser.</p></div>
<script type="application/json" id="${DATA_ELEMENT}">${data}</script>
<script>${script}</script>
</body>
</html>
`
}

/** The build puts these beside the bundle that holds this code. */
function readAsset(name: string): string {
  return readFileSync(new URL(name, import.meta.url), 'utf8')
}

function digestOf(text: string): string {
  return `sha256-${createHash('sha256').update(text).digest('base64')}`
}
