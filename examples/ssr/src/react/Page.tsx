import type { Store } from '@ambit/core'
import { StoreProvider } from '@ambit/react'
import type { SnapshotStream } from '@ambit/react/stream'
import { type ReactElement, StrictMode } from 'react'
import { Board } from './Board'

export function Page({ store, stream }: { store: Store; stream: SnapshotStream }): ReactElement {
  return (
    <StrictMode>
      <html lang="en">
        <head>
          <meta charSet="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>Departures, streamed by React</title>
          <link rel="icon" href="data:," />
          <link rel="stylesheet" href="/src/board/board.css" />
        </head>
        <body>
          <StoreProvider store={store} stream={stream}>
            <Board />
          </StoreProvider>
        </body>
      </html>
    </StrictMode>
  )
}
