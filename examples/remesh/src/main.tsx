import { createRoot } from 'react-dom/client'
import { Remesh } from 'remesh'
import { RemeshLogger } from 'remesh-logger'
import { RemeshRoot, RemeshScope } from 'remesh-react'
import { App } from './App'
import { CatalogueExtern, slowCatalogue } from './catalogue'
import { PackingDomain } from './packing'

const externs = [CatalogueExtern.impl(slowCatalogue)]

// A server would do this, and write the result into the page.
const server = Remesh.store({ externs })
await server.preload(PackingDomain())

const store = Remesh.store({
  externs,
  preloadedState: server.getPreloadedState(),
  inspectors: [new URLSearchParams(location.search).has('log') && RemeshLogger({ include: ['command'] })],
})

createRoot(document.getElementById('root')!).render(
  <RemeshRoot store={store}>
    <RemeshScope domains={[PackingDomain()]}>
      <App />
    </RemeshScope>
  </RemeshRoot>,
)
