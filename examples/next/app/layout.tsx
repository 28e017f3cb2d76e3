import { StoreProvider } from '@ambit/react'
import type { ReactElement, ReactNode } from 'react'
import 'ssr/board/board.css'

export const metadata = { title: 'Departures, rendered by Next.js', icons: 'data:,' }

/** The provider makes a store for each server render, and one that outlasts navigation in the browser. */
export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body>
        <StoreProvider>{children}</StoreProvider>
      </body>
    </html>
  )
}
