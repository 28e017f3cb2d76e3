import { pipeline } from 'node:stream/promises'
import { createServerStream } from '@ambit/react/stream'
import { renderToReadableStream } from 'react-dom/server'
import type { RenderPage } from '../route'
import { Page } from './Page'

/** Sends the shell at once, and each boundary with its data as that loads. */
export const renderPage: RenderPage = async (store, response, signal) => {
  const stream = createServerStream(store)
  const html = await renderToReadableStream(<Page store={store} stream={stream} />, {
    bootstrapModules: ['/src/react/client.tsx'],
    signal,
    onError: (error) => void (signal.aborted || console.error(error)),
  })
  await pipeline(stream.inject(html), response)
}
