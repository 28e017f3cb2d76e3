import { createStore, type Store } from '@ambit/core'
import { StoreProvider } from '@ambit/react'
import { type ReactNode, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'

export function mountReact(container: HTMLElement, app: ReactNode, store: Store = createStore()): void {
  createRoot(container).render(
    <StrictMode>
      <StoreProvider store={store}>{app}</StoreProvider>
    </StrictMode>,
  )
}
