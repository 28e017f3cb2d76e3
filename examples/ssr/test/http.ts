import { Agent, createServer, get } from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { renderPage as react } from '../src/react/server.tsx'
import { route } from '../src/route.ts'
import { renderPage as vue } from '../src/vue/server.ts'

export const renderers = Object.entries({ react, vue })

/** Starts a server in this process. `request` gives a user's page. */
export async function listen(renderPage) {
  const server = createServer((request, response) => route(request, response, renderPage))
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const agent = new Agent({ keepAlive: true })
  onTestFinished(() => {
    agent.destroy()
    server.close()
  })
  const url = `http://127.0.0.1:${server.address().port}/`
  const request = (user, signal?) =>
    new Promise((resolve, reject) =>
      get(`${url}?user=${user}`, { agent, signal }, resolve).on('error', reject),
    ).then(text)
  return { request }
}
