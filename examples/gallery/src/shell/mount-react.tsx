import type { Store } from '@ambit/core'
import { StoreProvider } from '@ambit/react'
import { type ReactNode, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createGalleryStore } from './store'

export function mountReact(
  container: HTMLElement,
  app: ReactNode,
  store: Store = createGalleryStore(),
): void {
  createRoot(container).render(
    <StrictMode>
      <StoreProvider store={store}>{app}</StoreProvider>
    </StrictMode>,
  )
}
