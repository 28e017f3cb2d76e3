import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Store } from '@ambit/core'
import { createRequestStore } from './board/request-store'
import { answer } from './board/timetable'

export type RenderPage = (store: Store, response: ServerResponse, signal: AbortSignal) => Promise<void>

/** Answers one request, for data or for the page. */
export async function route(
  request: IncomingMessage,
  response: ServerResponse,
  renderPage: RenderPage,
): Promise<void> {
  const controller = new AbortController()
  const { signal } = controller
  response.on('close', () => controller.abort())
  try {
    const url = new URL(request.url!, 'http://localhost')
    if (url.pathname !== '/') {
      const reply = await answer(url, signal)
      return void response
        .writeHead(reply.status, { 'content-type': 'application/json' })
        .end(await reply.text())
    }
    const store = createRequestStore(url.searchParams.get('user'), request.headers.cookie)
    response.setHeader('content-type', 'text/html; charset=utf-8')
    const rendered = renderPage(store, response, signal)
    // This stops the loads of a request whose browser has gone.
    signal.addEventListener('abort', () => store.discard())
    await rendered
  } catch (error) {
    if (signal.aborted) return
    console.error(error)
    if (response.headersSent) response.destroy()
    else response.writeHead(500).end('The page could not be rendered.')
  }
}
