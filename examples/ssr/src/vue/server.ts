import { takeSnapshot } from '@ambit/core'
import { serialize } from '@ambit/core/serialize'
import { createAmbit } from '@ambit/vue'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import type { RenderPage } from '../route'
import DepartureBoard from './DepartureBoard.vue'

export const renderPage: RenderPage = async (store, response, signal) => {
  const app = createSSRApp(DepartureBoard).use(createAmbit(store))
  const errors: unknown[] = []
  app.config.errorHandler = (error) => errors.push(error)
  app.config.warnHandler = (message) => signal.aborted || console.warn(message)
  const html = await renderToString(app)
  if (errors.length > 0) throw errors[0]

  // The snapshot is taken after the render, which is what loaded the data.
  response.end(`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Departures, rendered by Vue</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="/src/board/board.css" />
  </head>
  <body>
    <div id="app">${html}</div>
    <script id="snapshot" type="application/json">${serialize(takeSnapshot(store))}</script>
    <script type="module" src="/src/vue/client.ts"></script>
  </body>
</html>`)
}
